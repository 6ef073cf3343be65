import { add, addColourScale, addDots, addFrame, addLabel, colours, linePath } from "./chart.js";
import { numberText, quantityText, shortText } from "./text.js";

/** Carries each speed's last values on beyond the envelope, so that the bands reach it. @param {number[][]} columns */
function filledColumns(columns) {
    return columns.map((column) => {
        const inside = column.flatMap((value, j) => (value >= 0 ? [j] : []));
        return column.map((_, j) =>
            Math.max(0, column[Math.max(inside[0], Math.min(j, inside[inside.length - 1]))] ?? 0),
        );
    });
}

/** Close together near the best, where machines differ. @param {number} best */
function efficiencyLevels(best) {
    const step = best > 96 ? 0.5 : best > 85 ? 1 : 2;
    const top = step * Math.floor((best - 0.05) / step);
    const levels = [0, 1, 2, 3, 5, 7, 11, 17, 27].map((steps) => top - step * steps).filter((level) => level > 0);
    return [0, ...levels.reverse()];
}

/** @param {import("./layout.js").Card} card @param {EfficiencyMap} map */
export function drawEfficiency(card, map) {
    const width = card.width();
    const height = Math.min(420, width + 50);
    const svg = card.svg(height);
    const [least, most] = map.torques;
    const { x, y, plot } = addFrame(
        svg,
        { title: "speed [rpm]", range: [0, map.topSpeed] },
        { title: "shaft torque [N·m]", range: [1.05 * least, 1.08 * most] },
        8,
        48,
    );
    /** @param {number} speed @param {number} torque @returns {Pair} */
    const place = (speed, torque) => [x(speed) ?? 0, y(torque) ?? 0];
    const outline = `${linePath([...map.envelope.map(([speed, high]) => place(speed, high)), ...map.envelope.map(([speed, , low]) => place(speed, low)).reverse()])}Z`;
    add(add(svg, "clipPath", { id: "envelope" }), "path", { d: outline });

    const columns = filledColumns(map.efficiency);
    const [speeds, torques] = [columns.length, columns[0].length];
    const best = Math.max(...columns.flat());
    const levels = efficiencyLevels(best);
    const colourOf = (/** @type {number} */ i) => d3.interpolateYlGnBu(0.02 + (0.72 * i) / (levels.length - 1));
    const bands = add(plot, "g", { "clip-path": "url(#envelope)", stroke: "#ffffff", "stroke-width": 0.5 });
    // D3 takes each value for the middle of a cell.
    d3.contours()
        .size([torques, speeds])
        .thresholds(levels)(columns.flat())
        .forEach((band, i) => {
            const rings = band.coordinates
                .flat()
                .map((ring) =>
                    ring.map(([j, k]) =>
                        place(
                            ((k - 0.5) / (speeds - 1)) * map.topSpeed,
                            least + ((j - 0.5) / (torques - 1)) * (most - least),
                        ),
                    ),
                );
            add(bands, "path", { d: rings.map(linePath).join(""), fill: colourOf(i), "fill-rule": "evenodd" });
        });
    add(plot, "path", { class: "envelope", d: outline, fill: "none", stroke: colours.ink, "stroke-width": 1.5 });
    if (map.lasting) {
        add(plot, "path", {
            class: "lasting",
            d: linePath(map.lasting.map((demand) => place(...demand))),
            fill: "none",
            stroke: colours.bad,
            "stroke-width": 1.5,
            "stroke-dasharray": "6 3",
        });
    }
    addDots(
        plot,
        map.cycle.map((demand) => place(...demand)),
        colours.ink,
        2.6,
    ).attr("class", "cycle");
    for (const { name, demand } of map.points) {
        const [px, py] = place(...demand);
        add(plot, "circle", { cx: px, cy: py, r: 4.5, fill: colours.chosen, stroke: "#ffffff" });
        addLabel(plot, px + (px > width / 2 ? -7 : 7), py - 7, shortText(name, 24), px > width / 2 ? "end" : "start");
    }
    addColourScale(
        svg,
        levels.map((level, i) => [numberText(level), colourOf(i)]),
        "efficiency of the machine [%]",
        height - 42,
        width,
    );
    const dots = map.cycle.length > 0 ? " Small dots are the cycle." : "";
    const dashes = map.lasting ? " The dashed line is the torque that can be held for ever." : "";
    card.note.text(
        `At best ${quantityText(best, "%", 3)}, with least-loss currents and the winding at ${quantityText(map.winding, "degC")}.${dots}${dashes}`,
    );
}
