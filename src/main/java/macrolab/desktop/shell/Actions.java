package macrolab.desktop.shell;

import java.util.function.Supplier;
import macrolab.desktop.teaching.LessonRecorder;

/** What the menus and the tool bar can do, apart from editing. */
record Actions(
        FileActions files,
        Runnable gallery,
        Runnable export,
        Runnable compose,
        Runnable paper,
        Runnable solution,
        Runnable share,
        Runnable present,
        Supplier<LessonRecorder> recorder,
        Runnable quit) {}
