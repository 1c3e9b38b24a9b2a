package org.esimdesk.registers.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.esimdesk.eventstore.events.Versioned;
import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.imports.RowPlanner.Plan;
import org.esimdesk.registers.imports.RowResult.RowEffect;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;

/** One pass over a file's rows: the preview, which rehearses each and rolls it back, or the import itself. */
final class ImportPass<S extends RegisterEntry, I extends Record> {
    private final RowPlanner<S, I> planner;
    private final RowImporter<S, I> acts;
    private final Actor actor;
    private final Batches batches;
    private final Map<RegisterSheet.Claim, Long> claimedOnLine = new HashMap<>();
    private final SortedMap<Integer, RowResult> results = new TreeMap<>();
    private int rows;

    ImportPass(RowPlanner<S, I> planner, RowImporter<S, I> acts, Actor actor, Batches batches) {
        this.planner = planner;
        this.acts = acts;
        this.actor = actor;
        this.batches = batches;
    }

    int rowsDone() {
        return results.size();
    }

    void preview(SheetRow row) {
        int number = ++rows;
        try {
            Plan<S, I> plan = planner.plan(actor, row);
            claim(row, plan);
            if (plan.same()) {
                results.put(number, acts.carryOut(actor, number, row, plan));
            } else {
                queue(number, row, () -> unsaved(acts.carryOut(actor, number, row, plan)));
            }
        } catch (Refusal refusal) {
            results.put(number, acts.refused(number, row, refusal));
        }
    }

    /** Does what the preview showed and no more. A row that is in the register already, as after a crash, is left. */
    void carryOut(SheetRow row, List<RowResult> preview) {
        int number = ++rows;
        RowResult shown = preview.get(number - 1);
        if (!shown.writes()) {
            results.put(number, shown);
            return;
        }
        queue(number, row, () -> {
            RowResult done = acts.carryOut(actor, number, row, planner.plan(actor, row));
            boolean asShown = done.effect() == shown.effect()
                    && done.version() == shown.version()
                    && (shown.entry() == null || shown.entry().equals(done.entry()));
            if (done.writes() && !asShown) {
                throw Refusal.conflict("changed-since-preview");
            }
            return done;
        });
    }

    List<RowResult> finish() {
        batches.finish();
        return List.copyOf(results.values());
    }

    private void queue(int number, SheetRow row, Supplier<RowResult> work) {
        batches.add(new Batches.BatchStep(
                () -> results.put(number, work.get()),
                refusal -> results.put(number, acts.refused(number, row, refusal))));
    }

    /** The register's own rules cannot find duplicates in a rehearsal, since the earlier row was rolled back. */
    private void claim(SheetRow row, Plan<S, I> plan) {
        List<RegisterSheet.Claim> claims = new ArrayList<>();
        Versioned<S> present = plan.present();
        if (present != null) {
            claims.add(RegisterSheet.Claim.of("", present.id()));
        }
        if (present == null || (!plan.same() && planner.sheet().claimsAreUnique())) {
            claims.addAll(planner.sheet().claims(actor, plan.wanted()));
        }
        for (RegisterSheet.Claim claim : claims) {
            Long earlier = claimedOnLine.get(claim);
            if (earlier != null) {
                throw Refusal.invalid(claim.field(), "row-repeats", String.valueOf(earlier));
            }
        }
        claims.forEach(claim -> claimedOnLine.put(claim, row.line()));
    }

    /** A rehearsed entry's id leads nowhere. */
    private static RowResult unsaved(RowResult row) {
        return row.effect() == RowEffect.CREATE
                ? new RowResult(
                        row.number(), row.sheet(), row.line(), row.name(), row.effect(), null, 0, List.of(), List.of())
                : row;
    }
}
