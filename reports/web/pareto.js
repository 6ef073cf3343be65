import { add, addColourScale, addDots, addFrame, addLabel, addLegend, colours, rangeOf } from "./chart.js";
import { addChooser, Card } from "./layout.js";
import { cellText, headingText, nameText, valueText } from "./text.js";

/** @param {number} share */
function shade(share) {
    return d3.interpolateViridis(0.9 * share);
}

export class ParetoPlot {
    /** @param {Box} grid @param {import("./choice.js").Choice} choice */
    constructor(grid, choice) {
        this.choice = choice;
        this.run = choice.run;
        this.card = new Card(grid, "pareto", this.run.frontSize > 0 ? "Pareto front" : "Designs so far");
        const { columns } = this.run;
        const objectives = columns.filter((column) => column.role === "objective").length;
        // The second column is the second objective, or else the first variable.
        [this.across, this.up] = [columns[1] ?? columns[0], columns[0]];
        this.shading = objectives > 2 ? columns[2] : undefined;
        this.restyle = () => {};

        const names = columns.map(headingText);
        const chooser = (
            /** @type {string} */ label,
            /** @type {string[]} */ options,
            /** @type {number} */ chosen,
            /** @type {(i: number) => unknown} */ set,
        ) =>
            addChooser(this.card.controls, label, options, chosen, (i) => {
                set(i);
                choice.brush(this, []);
                this.draw();
            });
        chooser("x", names, columns.indexOf(this.across), (i) => (this.across = columns[i]));
        chooser("y", names, 0, (i) => (this.up = columns[i]));
        chooser("colour", ["none", ...names], this.shading ? 3 : 0, (i) => (this.shading = columns[i - 1]));
        choice.on(["select", "brush"], () => this.restyle());
        choice.on(["clear"], () => this.draw());
        this.card.note.text(
            "Click a design to see it, or drag a box to narrow the table. The knee is the best compromise, with each objective scaled to the front's range.",
        );
    }

    /** @param {Column} column */
    axisOf(column) {
        const { length } = this.run.ids;
        const spread = length > 2 && this.run.frontSize > 0 ? column.front : [...column.front, ...column.others];
        /** @type {Pair} */
        const range = column.choices?.length ? [-0.5, column.choices.length - 0.5] : rangeOf(spread, 0.1);
        return { title: headingText(column), range, choices: column.choices };
    }

    draw() {
        const { across, up, shading, run } = this;
        const width = this.card.width();
        const height = Math.min(440, width + 20);
        const svg = this.card.svg(height);
        const first = run.frontSize > 0 ? "front" : "nearest miss";
        const top = addLegend(
            svg,
            [
                [first, colours.main],
                ["dominated", "#9aa5b1"],
                ["breaks a limit", "#efc9c2"],
            ],
            width,
        );
        const { x, y, plot } = addFrame(svg, this.axisOf(across), this.axisOf(up), top, shading ? 48 : 0);
        /** @param {"front" | "others"} part @param {number} row @returns {Pair[]} none where it is not in the plot */
        const place = (part, row) => {
            const [px, py] = [x(across[part][row] ?? NaN) ?? NaN, y(up[part][row] ?? NaN) ?? NaN];
            return px >= x.range()[0] && px <= x.range()[1] && py <= y.range()[0] && py >= y.range()[1]
                ? [[px, py]]
                : [];
        };
        ["#efc9c2", "#9aa5b1"].forEach((colour, feasible) => {
            addDots(
                plot,
                run.othersFeasible.flatMap((flag, row) => (flag === feasible ? place("others", row) : [])),
                colour,
                3,
            );
        });
        this.addBrush(plot, x, y);

        const colourOf = this.colouring(svg, height - 42, width);
        const rows = run.ids.flatMap((_, row) => place("front", row).map((at) => ({ row, at })));
        const dots = plot.append("g").selectAll("circle").data(rows).join("circle").attr("class", "design");
        dots.attr("cx", ({ at }) => at[0])
            .attr("cy", ({ at }) => at[1])
            .attr("r", rows.length > 400 ? 2.5 : 4);
        dots.attr("stroke", rows.length > 400 ? "none" : "#ffffff")
            .attr("stroke-width", 0.5)
            .attr("cursor", "pointer")
            .on("click", ({ row }) => this.choice.select(row));
        dots.append("title").text(({ row }) =>
            [
                `design ${run.ids[row]}`,
                ...[across, up].map((column) => `${nameText(column.name)}: ${valueText(column, column.front[row])}`),
            ].join("\n"),
        );
        for (const [px, py] of run.frontSize > 2 ? place("front", run.knee) : []) {
            add(plot, "path", {
                class: "knee",
                d: `M${px} ${py - 11}l11 11l-11 11l-11 -11z`,
                fill: "none",
                stroke: colours.ink,
                "pointer-events": "none",
            });
            addLabel(plot, px - 10, py + 21, "knee", "end");
        }
        const ring = add(plot, "circle", {
            r: 7,
            fill: "none",
            stroke: colours.chosen,
            "stroke-width": 2.5,
            "pointer-events": "none",
        });
        this.restyle = () => {
            dots.attr("fill", ({ row }) => (this.choice.kept[row] ? colourOf(row) : colours.faint));
            const [[px, py] = [-99, -99]] = place("front", this.choice.selected);
            ring.attr("cx", px).attr("cy", py);
        };
        this.restyle();
    }

    /**
     * Draws the scale, if there is one.
     * @param {Box} svg
     * @param {number} y
     * @param {number} width
     * @returns {(row: number) => string}
     */
    colouring(svg, y, width) {
        const { shading } = this;
        if (!shading) {
            return () => colours.main;
        }
        const count = shading.choices?.length || 9;
        const [low, high] = shading.choices?.length ? [0, count] : rangeOf(shading.front, 0);
        const label = (/** @type {number} */ i) =>
            i % 2 === 0 || count < 5 ? cellText(shading, low + (i * (high - low)) / count) : "";
        addColourScale(
            svg,
            d3.range(count).map((i) => [label(i), shade(i / count)]),
            headingText(shading),
            y,
            width,
        );
        return (row) =>
            shade(
                Math.min(count - 1, Math.floor((count * ((shading.front[row] ?? low) - low)) / (high - low))) / count,
            );
    }

    /** @param {Box} plot @param {Scale} x @param {Scale} y */
    addBrush(plot, x, y) {
        const brush = d3
            .brush()
            .extent([
                [x.range()[0], y.range()[1]],
                [x.range()[1], y.range()[0]],
            ])
            .touchable(false);
        const area = add(plot, "g", { class: "brush" }).call(brush);
        const [across, up] = this.choice.brushes.get(this) ?? [];
        if (across) {
            area.call(
                brush.move,
                [0, 1].map((end) => [x(across.range[end]), y(up.range[end])]),
            );
        }
        brush.on("brush end", () => {
            /** @type {[Pair, Pair] | null} */
            const box = d3.event.selection;
            this.choice.brush(
                this,
                box === null
                    ? []
                    : [
                          { column: this.across, range: [x.invert(box[0][0]), x.invert(box[1][0])] },
                          { column: this.up, range: [y.invert(box[0][1]), y.invert(box[1][1])] },
                      ],
            );
        });
    }
}
