package macrolab.numerics.perturbation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Pairs each equation with an unknown that it has, as far as that can be done (Dulmage and Mendelsohn 1958). What is
 * left over shows where a system has too few equations or too many, and a full pairing splits it into blocks.
 */
public final class Matching {
    private static final int NONE = -1;

    /** Equations that must be solved together, for as many unknowns. */
    public record Block(List<Integer> equations, List<Integer> unknowns) {}

    private final int[][] unknownsIn;
    private final int[] equationOf;
    private final int[] unknownOf;

    private Matching(int[][] unknownsIn, int unknowns) {
        this.unknownsIn = unknownsIn;
        equationOf = new int[unknowns];
        unknownOf = new int[unknownsIn.length];
        Arrays.fill(equationOf, NONE);
        Arrays.fill(unknownOf, NONE);
    }

    /**
     * Pairs as many as can be.
     *
     * @param unknownsIn for each equation, the unknowns that it has
     */
    public static Matching of(int[][] unknownsIn, int unknowns) {
        Matching matching = new Matching(unknownsIn, unknowns);
        for (int equation = 0; equation < unknownsIn.length; equation++) {
            matching.pair(equation, new BitSet());
        }
        return matching;
    }

    /** Finds the equation an unknown, if need be by moving other equations to others of theirs. */
    private boolean pair(int equation, BitSet tried) {
        for (boolean displacing : new boolean[] {false, true}) {
            for (int unknown : unknownsIn[equation]) {
                boolean free = equationOf[unknown] == NONE;
                if (!free && displacing && !tried.get(unknown)) {
                    tried.set(unknown);
                    free = pair(equationOf[unknown], tried);
                }
                if (free) {
                    equationOf[unknown] = equation;
                    unknownOf[equation] = unknown;
                    return true;
                }
            }
        }
        return false;
    }

    /** The unknowns that outnumber the equations that have them; those left without a partner come first. */
    public List<Integer> underdeterminedUnknowns() {
        List<Integer> found = unpaired(equationOf);
        for (int k = 0; k < found.size(); k++) {
            int unknown = found.get(k);
            for (int equation = 0; equation < unknownsIn.length; equation++) {
                if (ArrayUtils.contains(unknownsIn[equation], unknown) && !found.contains(unknownOf[equation])) {
                    found.add(unknownOf[equation]);
                }
            }
        }
        return found;
    }

    /** The equations that outnumber the unknowns in them, in order. */
    public List<Integer> overdeterminingEquations() {
        List<Integer> found = unpaired(unknownOf);
        for (int k = 0; k < found.size(); k++) {
            for (int unknown : unknownsIn[found.get(k)]) {
                if (!found.contains(equationOf[unknown])) {
                    found.add(equationOf[unknown]);
                }
            }
        }
        return found.stream().sorted().toList();
    }

    private static List<Integer> unpaired(int[] partners) {
        return new ArrayList<>(IntStream.range(0, partners.length)
                .filter(k -> partners[k] == NONE)
                .boxed()
                .toList());
    }

    /** The smallest blocks, each after those that it needs. A square system with no full pairing is one block. */
    public List<Block> blocks() {
        if (!unpaired(unknownOf).isEmpty()) {
            List<Integer> all = IntStream.range(0, unknownOf.length).boxed().toList();
            return List.of(new Block(all, all));
        }
        Components components = new Components();
        IntStream.range(0, unknownOf.length).forEach(components::visit);
        return components.blocks;
    }

    /** Tarjan's strongly connected components, where an equation points to the equations of its unknowns. */
    private final class Components {
        private final List<Block> blocks = new ArrayList<>();
        private final List<Integer> stack = new ArrayList<>();
        private final int[] place =
                IntStream.generate(() -> NONE).limit(unknownOf.length).toArray();

        /** Returns the lowest place on the stack that the equation leads back to. */
        int visit(int equation) {
            if (place[equation] != NONE) {
                return place[equation];
            }
            int own = stack.size();
            place[equation] = own;
            stack.add(equation);
            int lowest = own;
            for (int unknown : unknownsIn[equation]) {
                lowest = Math.min(lowest, visit(equationOf[unknown]));
            }
            if (lowest == own) {
                List<Integer> members = stack.subList(own, stack.size());
                List<Integer> equations = members.stream().sorted().toList();
                blocks.add(new Block(
                        equations,
                        equations.stream().map(k -> unknownOf[k]).sorted().toList()));
                equations.forEach(member -> place[member] = Integer.MAX_VALUE);
                members.clear();
            }
            return lowest;
        }
    }
}
