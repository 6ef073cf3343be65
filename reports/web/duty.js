// One design's losses, temperatures, cost and margins.

import { add, addFrame, addLabel, addLegend, colours, drawBars, linePath, rangeOf, seriesColours } from "./chart.js";
import { isDemand, limitText, nameText, quantityText } from "./text.js";

/** In % of the limit. */
export const bindingMargin = 2;

/** @param {import("./layout.js").Card} card @param {DutyCase[]} cases */
export function drawLosses(card, cases) {
    const colourOf = (/** @type {number} */ i) => seriesColours[i % seriesColours.length];
    const kindText = (/** @type {string} */ kind) => nameText(kind).replace(/ (dc|ac)$/, (word) => word.toUpperCase());
    const bars = cases.map(({ name, losses }) => {
        const total = d3.sum(losses, (loss) => loss.power);
        const parts = losses.map(({ kind, power }, i) => ({
            size: (100 * power) / (total || 1),
            colour: colourOf(i),
            tip: `${kindText(kind)}: ${quantityText(power, "W")}`,
        }));
        return { name, figure: quantityText(total, "W", 3), parts };
    });
    const kinds = cases[0].losses.map(({ kind }, i) => /** @type {[string, string]} */ ([kindText(kind), colourOf(i)]));
    drawBars(card, bars, "share of the mean loss [%]", {
        legend: kinds.filter((_, i) => cases.some(({ losses }) => losses[i].power > 0)),
        most: 100,
    });
}

/** @param {import("./layout.js").Card} card @param {DutyCase} duty @param {[string, number][]} limits in °C */
export function drawTemperatures(card, duty, limits) {
    const series = Object.entries(duty.temperatures).reverse();
    if (series.length === 0) {
        card.say(
            duty.time.length > 0 ? "This machine has no thermal model." : "The rated point has a given temperature.",
        );
        return;
    }
    const steady = duty.time.length === 1;
    card.note.text(
        steady
            ? "Held for ever, so they are steady."
            : "The cycle repeats until it ends as it starts. A point starts from its hottest state.",
    );
    if (steady) {
        drawBars(
            card,
            series.map(([name, [value]], i) => ({
                name,
                figure: quantityText(value, "degC"),
                parts: [{ size: value, colour: seriesColours[i] }],
            })),
            "temperature [°C]",
        );
        return;
    }
    const svg = card.svg(Math.min(390, card.width()));
    const top = addLegend(
        svg,
        series.map(([name], i) => [name, seriesColours[i]]),
        card.width(),
    );
    const [low, high] = rangeOf(
        series.flatMap(([, values]) => values),
        0,
    );
    // A far limit would flatten the curves.
    const near = limits.filter(([, limit]) => limit < high + Math.max(15, high - low));
    const range = rangeOf([low, high, ...near.map(([, limit]) => limit)], 0.1);
    const { x, y, plot } = addFrame(
        svg,
        { title: "time [s]", range: rangeOf(duty.time, 0) },
        { title: "temperature [°C]", range },
        top,
    );
    for (const [name, limit] of near) {
        add(plot, "path", {
            d: `M${x.range()[0]} ${y(limit)}H${x.range()[1]}`,
            stroke: colours.bad,
            "stroke-dasharray": "5 3",
        });
        addLabel(plot, x.range()[0] + 4, (y(limit) ?? 0) - 4, `limit of ${nameText(name)}`).attr("fill", colours.bad);
    }
    series.forEach(([, values], i) => {
        add(plot, "path", {
            d: linePath(values.map((value, k) => [x(duty.time[k]) ?? 0, y(value) ?? 0])),
            fill: "none",
            stroke: seriesColours[i],
            "stroke-width": 1.8,
        });
    });
}

/** @param {import("./layout.js").Card} card @param {Detail["materials"]} materials */
export function drawCosts(card, materials) {
    if (materials.length === 0) {
        card.say("This machine's materials are not known.");
        return;
    }
    const priced = materials.every((material) => material.cost !== null);
    const bars = materials.map(({ part, grade, mass, cost }) => ({
        name: `${nameText(part)}: ${grade}`,
        figure: quantityText(mass, "kg", 3) + (priced ? `, costs ${quantityText(cost, "", 3)}` : ""),
        parts: [{ size: priced ? Number(cost) : mass, colour: colours.main }],
    }));
    drawBars(card, bars, priced ? "cost [currency of the prices]" : "mass [kg]");
    card.note.text(
        priced
            ? "Steel is paid for as the punched blank, which holds both cores if they are of one grade."
            : "Not every material has a price, so the bars are masses.",
    );
}

/** @param {import("./layout.js").Card} card @param {Limit[]} limits @param {number} row */
export function drawMargins(card, limits, row) {
    const bars = limits
        .filter((limit) => limit.margin[row] !== null)
        .map(({ name, unit, value, limit, margin }) => {
            const size = Number(margin[row]);
            return {
                name: limitText(name),
                figure: `${quantityText(value[row], unit, 3)}, ${isDemand(name) ? "needs" : "limit"} ${quantityText(limit[row], unit)}`,
                parts: [
                    {
                        size: Math.max(-100, Math.min(size, 100)),
                        colour: size < 0 ? colours.bad : size < bindingMargin ? colours.chosen : colours.good,
                    },
                ],
            };
        });
    if (bars.length === 0) {
        card.say("The problem has no limits.");
        return;
    }
    drawBars(card, bars, "margin [% of the limit]", { most: 100 });
    card.note.text("A temperature's margin is in K. Bars end at 100.");
}
