import { add, addFrame, addLegend, colours, linePath, seriesColours } from "./chart.js";

/** The levels that a chart shows, down from the loudest. In dB. */
const shownLevels = 60;

/** @param {import("./layout.js").Card} card @param {Noise} noise */
export function drawNoise(card, noise) {
    const series = [
        ...noise.orders.map(({ perTurn, levels }, i) => ({
            name: `order ${perTurn}`,
            levels,
            colour: seriesColours[i],
        })),
        { name: "all", levels: noise.total, colour: colours.ink },
    ];
    const svg = card.svg(Math.min(390, card.width()));
    const top = addLegend(
        svg,
        series.map(({ name, colour }) => [name, colour]),
        card.width(),
    );
    const highest = 5 * Math.ceil(Math.max(...noise.total) / 5 + 0.2);
    const lowest = highest - shownLevels;
    const { x, y, plot } = addFrame(
        svg,
        { title: "speed [rpm]", range: [0, Math.max(1, ...noise.speeds)] },
        { title: "sound power [dB(A)]", range: [lowest, highest] },
        top,
    );
    for (const { name, levels, colour } of series) {
        add(plot, "path", {
            d: linePath(levels.map((level, i) => [x(noise.speeds[i]) ?? 0, y(Math.max(level, lowest)) ?? 0])),
            fill: "none",
            stroke: colour,
            "stroke-width": name === "all" ? 1 : 2,
        });
    }
    card.note.text(
        "A run-up at the duty's highest torque and power; an order counts periods in one turn of the shaft. " +
            "The levels rank designs, and do not predict a measured one.",
    );
}
