// How the search went.

import { add, addFrame, colours, drawBars, linePath, rangeOf } from "./chart.js";
import { limitText, numberText } from "./text.js";

/** @param {import("./layout.js").Card} card @param {Run} run */
export function drawConvergence(card, run) {
    const steps = run.progress.filter(([, volume]) => volume > 0);
    if (steps.length === 0) {
        card.say("There is no hypervolume until a design is feasible.");
        return;
    }
    const [last] = steps[steps.length - 1];
    const { x, y, plot } = addFrame(
        card.svg(260),
        { title: "evaluations [count]", range: [0, last] },
        { title: "hypervolume [–]", range: rangeOf(steps.map((step) => step[1])) },
    );
    /** @type {Pair[]} */
    const points = steps.map(([evaluations, volume]) => [x(evaluations) ?? 0, y(volume) ?? 0]);
    add(plot, "path", {
        d: `${linePath(points)}h0.01`,
        fill: "none",
        stroke: colours.main,
        "stroke-width": 2,
        "stroke-linecap": "round",
    });
    const percent = numberText(100 * (run.recentGain ?? 0), 2);
    const gain = run.recentGain === null ? "" : ` The last quarter of the search added ${percent} % to the front.`;
    card.note.text(
        run.rechecked
            ? `From the re-check on, it is that of the finer fidelity.${gain}`
            : `A curve that still climbs asks for a longer run.${gain}`,
    );
}

/** @param {import("./layout.js").Card} card @param {Run} run */
export function drawFailures(card, run) {
    const most = 10;
    const kinds = new Map([
        ["complete", ["breaks a limit", "#e69f00"]],
        ["rejected", ["rejected early", "#56b4e9"]],
        ["unbuildable", ["cannot be built", "#6b7280"]],
        ["failed", ["model failed", colours.bad]],
    ]);
    if (run.failures.length === 0) {
        card.say("Every design was feasible.");
        return;
    }
    const shown = run.failures.slice(0, most);
    const bars = shown.map(({ outcome, reason, count }) => ({
        name: outcome === "complete" ? limitText(reason) : reason,
        figure: numberText(count),
        parts: [{ size: (100 * count) / run.evaluations, colour: kinds.get(outcome)?.[1] ?? colours.ink }],
    }));
    const legend = [...kinds]
        .filter(([outcome]) => shown.some((failure) => failure.outcome === outcome))
        .map(([, entry]) => /** @type {[string, string]} */ (entry));
    drawBars(card, bars, "share of all evaluations [%]", { legend });
    card.note.text(
        `${run.failures.length > most ? `The ${most} commonest causes. ` : ""}A design may break several limits.`,
    );
}
