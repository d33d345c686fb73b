package macrolab.experiment.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated
class MeanwhileTest {
    @Test
    void thePoolStaysFreeWhileTheAskerDoesTheWork() {
        ForkJoinPool pool = ForkJoinPool.commonPool();
        Semaphore busy = new Semaphore(0);
        Semaphore released = new Semaphore(0);
        int workers = pool.getParallelism();
        IntStream.range(0, workers)
                .forEach(any -> pool.execute(() -> {
                    busy.release();
                    released.acquireUninterruptibly();
                }));
        busy.acquireUninterruptibly(workers);
        Supplier<String> answer = Meanwhile.start(() -> {
            CompletableFuture<String> fromPool = new CompletableFuture<>();
            pool.execute(() -> fromPool.complete("free"));
            released.release(workers);
            return fromPool.completeOnTimeout("blocked", 10, TimeUnit.SECONDS).join();
        });
        assertThat(answer.get()).isEqualTo("free");
    }
}
