import { add, addFrame, addLegend, linePath, rangeOf, seriesColours } from "./chart.js";
import { addPage, addSection, addTable, Card, drawAtEachWidth } from "./layout.js";
import { headingText, nameText, numberText, quantityText, takePrefix } from "./text.js";

/** A metric, and what its values are divided by for its unit. @typedef {Quantity & {divisor: number}} Shown */

/**
 * @param {Card} card
 * @param {ComparedSetting} setting
 * @param {Shown[]} metrics
 * @param {Pair[]} ranges the same for all settings
 */
function drawFronts(card, setting, metrics, ranges) {
    const svg = card.svg(Math.min(420, card.width() + 20));
    const colourOf = (/** @type {number} */ i) => seriesColours[i % seriesColours.length];
    const top = addLegend(
        svg,
        setting.runs.map((run, i) => [run.label, colourOf(i)]),
        card.width(),
    );
    const [across, up] = metrics.map((metric, k) => ({ title: headingText(metric), range: ranges[k] }));
    const { x, y, plot } = addFrame(svg, across, up, top);
    setting.runs.forEach(({ label, designs }, i) => {
        /** @type {Pair[]} */
        const points = designs.map(([first, second]) => [
            x(first / metrics[0].divisor) ?? 0,
            y(second / metrics[1].divisor) ?? 0,
        ]);
        // Steps, since nothing is known between two designs.
        const steps = points.flatMap((point, k) =>
            k === 0 ? [point] : [/** @type {Pair} */ ([point[0], points[k - 1][1]]), point],
        );
        add(plot, "path", {
            class: "front",
            d: linePath(steps),
            fill: "none",
            stroke: colourOf(i),
            "stroke-width": 1.3,
        });
        (points.length > 1000 ? [] : points).forEach(([cx, cy], k) => {
            const figures = metrics.map(
                (metric, m) => `${nameText(metric.name)}: ${quantityText(designs[k][m] / metric.divisor, metric.unit)}`,
            );
            add(plot, "circle", { cx, cy, r: 3, fill: colourOf(i) })
                .append("title")
                .text([`${label}, design ${designs[k][2]}`, ...figures].join("\n"));
        });
    });
}

/**
 * @param {Box} grid
 * @param {string} name
 * @param {ComparedSetting} setting
 * @param {ComparedLevel[]} levels
 * @param {Shown} given
 * @param {Shown} sought
 */
function addLevels(grid, name, setting, levels, given, sought) {
    const card = new Card(grid, name, `The best ${nameText(sought.name)} at equal ${nameText(given.name)}`);
    const rows = levels.map(({ level, best, winner, lead }) => [
        numberText(level / given.divisor),
        ...best.map((design) =>
            design ? `${quantityText(design.value / sought.divisor, sought.unit)} (${design.id})` : "–",
        ),
        winner === null ? "level" : lead === null ? "alone" : quantityText(lead, "%", 2),
    ]);
    addTable(
        card.body,
        [
            `${headingText(given)}, at ${given.maximize ? "least" : "most"}`,
            ...setting.runs.map((run) => run.label),
            "lead",
        ],
        rows,
    ).each((_, i, lines) => {
        d3.select(lines[i])
            .selectAll("td")
            .classed("wins", (_cell, k) => k - 1 === levels[i].winner);
    });
    card.note.text("Each is a real design, with its id in brackets.");
}

/** @param {Comparison} comparison */
export function showComparison(comparison) {
    const page = addPage(comparison.name, "fronts side by side");
    comparison.warnings.forEach((warning) => page.append("p").attr("class", "warning").text(warning));
    const all = comparison.settings.flatMap((setting) => setting.runs.flatMap((run) => run.designs));
    const metrics = comparison.metrics.map((metric, k) => {
        const divisor = takePrefix(
            metric,
            all.map((design) => design[k]),
        );
        return { ...metric, divisor };
    });
    const ranges = metrics.map((metric, k) => rangeOf(all.map((design) => design[k] / metric.divisor)));
    const twoMetrics = metrics[0].name !== metrics[1].name;

    const drawings = comparison.settings.flatMap((setting, i) => {
        const { grid } = addSection(page, setting.setting.replace("=", " = ") || "The trade-off");
        const fronts = twoMetrics ? [new Card(grid, `fronts-${i + 1}`, "Fronts")] : [];
        const verdict = new Card(grid, `verdict-${i + 1}`, "Where each wins", !twoMetrics);
        verdict.body.append("ul").selectAll("li").data(setting.verdicts).join("li").text(String);
        addTable(
            verdict.body,
            ["run", "type", "evaluations", "front"],
            setting.runs.map((run) => [run.label, run.type, numberText(run.evaluations), numberText(run.frontSize)]),
        ).attr("title", (_, k) => setting.runs[k].folder);
        for (const k of twoMetrics ? [0, 1] : []) {
            addLevels(grid, `levels-${i + 1}-${k + 1}`, setting, setting.levels[k], metrics[k], metrics[1 - k]);
        }
        return fronts.map((card) => () => drawFronts(card, setting, metrics, ranges));
    });
    drawAtEachWidth(() => drawings.forEach((draw) => draw()));
}
