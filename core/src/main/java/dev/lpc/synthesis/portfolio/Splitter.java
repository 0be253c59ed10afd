package dev.lpc.synthesis.portfolio;

import dev.lpc.algebra.Clifford;
import dev.lpc.synthesis.options.Effort;
import dev.lpc.synthesis.options.Objective;
import dev.lpc.synthesis.search.Search;
import dev.lpc.synthesis.symplectic.Coupling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Hands the independent blocks of a Clifford to a portfolio, each different block once, and joins the results. */
public final class Splitter {
    /** A Clifford that one or more parts have, and what a given circuit does on them. */
    private record Job(Clifford target, List<Part> parts, List<Candidate> known) {}

    private final Portfolio portfolio;
    private final Clifford whole;
    private final Search search;
    private final Comparator<Candidate> order;
    private final List<Part> parts;

    public Splitter(Portfolio portfolio, Clifford whole, Search search) {
        this.portfolio = portfolio;
        this.whole = whole;
        this.search = search;
        this.order = Candidate.order(search.objective());
        this.parts = Part.of(whole);
    }

    /** The best couplings found. */
    public List<Coupling> solve() {
        return solveParts(Map.of(), search);
    }

    /** The best couplings found, which are no worse than the given solution. */
    public List<Coupling> improve(List<Coupling> given) {
        Map<Part, List<Coupling>> known = distribute(given);
        boolean staysInParts = known.values().stream().mapToInt(List::size).sum() == given.size();
        List<Coupling> joined = solveParts(known, staysInParts ? search : search.between(0, 0.8));
        Candidate found = Candidate.of(joined, whole.outputs());
        Candidate source = Candidate.of(given, whole.outputs());
        if (!staysInParts && !Portfolio.isHopeless(source, found)) {
            Effort effort = Budget.share(search.effort(), whole.outputs(), List.of(whole.outputs()))
                    .get(0);
            source = portfolio.improve(whole, source, with(effort, search.between(0.8, 1)));
        }
        return Collections.min(List.of(source, found), order).couplings();
    }

    /** The couplings on each part that none of them leaves. */
    private Map<Part, List<Coupling>> distribute(List<Coupling> given) {
        Map<Part, List<Coupling>> inside = new HashMap<>();
        Part[] owners = new Part[whole.outputs()];
        for (Part part : parts) {
            inside.put(part, new ArrayList<>());
            part.qudits().forEach(qudit -> owners[qudit] = part);
        }
        for (Coupling coupling : given) {
            Part part = owners[coupling.a()];
            List<Coupling> list = inside.get(part);
            if (list != null && part.equals(owners[coupling.b()])) {
                list.add(part.inward(coupling));
            } else {
                inside.remove(part);
                inside.remove(owners[coupling.b()]);
            }
        }
        return inside;
    }

    private List<Coupling> solveParts(Map<Part, List<Coupling>> known, Search all) {
        List<Job> jobs = jobs(known);
        List<Integer> widths = jobs.stream().map(job -> job.target.outputs()).toList();
        List<Effort> efforts = Budget.share(all.effort(), whole.outputs(), widths);
        List<List<Candidate>> results =
                Tasks.map(IntStream.range(0, jobs.size()).boxed().toList(), all, (index, part) -> {
                    Job job = jobs.get(index);
                    List<Candidate> best =
                            job.known.stream().min(order).stream().toList();
                    return portfolio.candidates(job.target, best, with(efforts.get(index), part));
                });
        return join(jobs, results);
    }

    private List<Job> jobs(Map<Part, List<Coupling>> known) {
        Map<Clifford, Job> jobs = new LinkedHashMap<>();
        for (Part part : parts) {
            Job job = jobs.computeIfAbsent(
                    part.restrict(whole), target -> new Job(target, new ArrayList<>(), new ArrayList<>()));
            job.parts.add(part);
            List<Coupling> couplings = known.get(part);
            if (couplings != null) {
                job.known.add(Candidate.of(couplings, job.target.outputs()));
            }
        }
        return List.copyOf(jobs.values());
    }

    /** Only the deepest block decides the depth, so the others take the fewest gates that fit beside it. */
    private List<Coupling> join(List<Job> jobs, List<List<Candidate>> results) {
        int depth = results.stream()
                .mapToInt(candidates -> Collections.min(candidates, order).depth())
                .max()
                .orElse(0);
        List<Coupling> joined = new ArrayList<>();
        for (int i = 0; i < jobs.size(); i++) {
            List<Coupling> couplings = results.get(i).stream()
                    .filter(candidate -> candidate.depth() <= depth)
                    .min(Candidate.order(Objective.GATES))
                    .orElseThrow()
                    .couplings();
            if (jobs.get(i).target.outputs() == whole.outputs()) {
                return couplings;
            }
            // A circuit is its couplings backwards, and reads best with its first qudits first.
            for (Part part : jobs.get(i).parts) {
                for (int j = couplings.size() - 1; j >= 0; j--) {
                    joined.add(part.outward(couplings.get(j)));
                }
            }
        }
        Collections.reverse(joined);
        return joined;
    }

    private static Search with(Effort effort, Search search) {
        return new Search(effort, search.objective(), search.seed(), search.progress());
    }
}
