import { add, addColourScale, addLegend } from "./chart.js";
import { nameText, numberText, quantityText } from "./text.js";

/** @param {Box} view @param {Section} section @param {number} hair mm, the width of a thin line */
function addSectionPaths(view, section, hair) {
    for (const { colour, path } of section.layers) {
        add(view, "path", { d: path, fill: colour });
    }
    const field = add(view, "g", { id: "field" });
    for (const { colour, path } of section.bands) {
        add(field, "path", { d: path, fill: colour, stroke: colour, "stroke-width": hair / 2 });
    }
    add(field, "path", {
        class: "flux-lines",
        d: section.fluxLines,
        fill: "none",
        stroke: "#111827",
        "stroke-opacity": 0.75,
        "stroke-width": hair,
    });
    for (let sector = 1; sector < section.sectors; ++sector) {
        add(view, "use", { href: "#field", transform: `rotate(${(360 * sector) / section.sectors})` });
    }
    add(view, "path", {
        d: section.layers.map((layer) => layer.path).join(""),
        fill: "none",
        stroke: "#374151",
        "stroke-width": hair,
    });
}

/**
 * @param {import("./layout.js").Card} card @param {Section} section
 * @param {number} reach mm, the radius that the view holds: one for all designs shows their sizes
 * @param {boolean} quarter
 */
export function drawSection(card, section, reach, quarter) {
    const width = card.width();
    const side = Math.min(width, 370);
    const svg = card.svg(side + 96 - (width > 480 ? 18 : 0));
    const parts = section.layers.filter((layer) => section.bands.length === 0 || !layer.name.endsWith("_core"));
    const top = addLegend(
        svg,
        parts.map((layer) => [nameText(layer.name), layer.colour]),
        width,
    );
    const span = quarter ? 1.01 * section.radius : 2.02 * reach;
    const corner = quarter ? `0 ${-span}` : `${-span / 2} ${-span / 2}`;
    addSectionPaths(
        add(svg, "svg", {
            x: (width - side) / 2,
            y: top,
            width: side,
            height: side,
            viewBox: `${corner} ${span} ${span}`,
        }),
        section,
        (0.55 * span) / side,
    );

    const length = d3.tickStep(0, span, 7);
    const [right, y] = [Math.min(width - 2, (width + side) / 2 + 30), top + 18];
    add(svg, "path", { d: `M${right} ${y - 3}v3h${(-length * side) / span}v-3`, fill: "none", stroke: "#1f2937" });
    add(svg, "text", {
        x: right - (length * side) / span / 2,
        y: y - 6,
        "text-anchor": "middle",
        "font-size": 11,
    }).text(quantityText(length, "mm"));
    const [speed, torque] = section.demand;
    const size = `${quantityText(2 * section.radius, "mm")} across`;
    if (section.bands.length > 0) {
        addColourScale(
            svg,
            section.bands.map((band, i) => [i % 2 === 0 ? numberText(band.from) : "", band.colour]),
            "flux density [T]",
            top + side + 8,
            width,
        );
    }
    card.note.text(
        section.bands.length > 0
            ? `${size}. The field is that at ${quantityText(torque, "Nm")} at ${quantityText(speed, "rpm")}.`
            : `${size}.`,
    );
}
