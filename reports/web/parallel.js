import { add, colours, letterWidth, linePath, rangeOf, withTicks } from "./chart.js";
import { Card } from "./layout.js";
import { nameText, shortText, unitText } from "./text.js";

const mostAxes = 40;

export class ParallelPlot {
    /** @param {Box} grid @param {import("./choice.js").Choice} choice */
    constructor(grid, choice) {
        this.choice = choice;
        this.card = new Card(grid, "parallel", "Objectives and variables along the front", true);
        this.columns = choice.run.columns.filter((column) => column.role !== "metric").slice(0, mostAxes);
        this.restyle = () => {};
        choice.on(["select", "brush"], () => this.restyle());
        choice.on(["clear"], () => this.draw());
        this.card.note.text(
            "A line is a design. A variable's axis spans its whole range. Drag along an axis to narrow the front.",
        );
    }

    draw() {
        const { columns, choice } = this;
        const [top, bottom] = [58, 290];
        const width = Math.max(this.card.width(), 72 * columns.length);
        const pitch = width / columns.length;
        const svg = this.card.svg(bottom + 10, width);
        const scales = columns.map((column) => {
            const [low, high] = column.range ?? [0, 0];
            return d3
                .scaleLinear()
                .domain(high > low ? [low, high] : rangeOf(column.front, 0))
                .range([bottom, top]);
        });
        const paths = choice.run.ids.map((_, row) =>
            linePath(columns.map((column, i) => [(i + 0.6) * pitch, scales[i](column.front[row] ?? 0) ?? 0])),
        );
        const lines = add(svg, "g", {
            fill: "none",
            "stroke-opacity": Math.max(0.06, Math.min(0.6, 4 / Math.sqrt(paths.length))),
            cursor: "pointer",
        })
            .selectAll("path")
            .data(paths)
            .join("path")
            .attr("d", (path) => path)
            .on("click", (_, row) => choice.select(row));
        const chosen = add(svg, "path", {
            fill: "none",
            stroke: colours.chosen,
            "stroke-width": 2.5,
            "pointer-events": "none",
        });
        columns.forEach((column, i) =>
            this.addAxis(
                add(svg, "g", { class: "axis", transform: `translate(${(i + 0.6) * pitch} 0)` }),
                column,
                scales[i],
                pitch,
            ),
        );
        this.restyle = () => {
            lines.attr("stroke", (_, row) => (choice.kept[row] ? colours.main : "#e5e8ec"));
            chosen.attr("d", paths[choice.selected]);
        };
        this.restyle();
    }

    /** @param {Box} group @param {Column} column @param {Scale} scale @param {number} pitch */
    addAxis(group, column, scale, pitch) {
        group
            .append("g")
            .call(withTicks(d3.axisLeft(scale), 5, column.choices).tickSize(3))
            .selectAll("text")
            .attr("stroke", "#ffffff")
            .attr("stroke-width", 3)
            .attr("stroke-linejoin", "round")
            .attr("paint-order", "stroke");
        const room = Math.floor(pitch / letterWidth);
        const lines = [""];
        for (const word of nameText(column.name).split(" ")) {
            lines.push(
                ...(`${lines.at(-1)} ${word}`.trim().length > room ? [word] : [`${lines.pop()} ${word}`.trim()]),
            );
        }
        const unit = column.choices?.length ? "" : `[${unitText(column.unit).split(" of ")[0]}]`;
        [...lines.filter((line) => line !== "").slice(-3), unit].reverse().forEach((line, i) => {
            const weight = column.role === "objective" && i > 0 ? "bold" : "normal";
            add(group, "text", {
                x: -6,
                y: 47 - 12 * i,
                "text-anchor": "middle",
                "font-size": 11,
                "font-weight": weight,
            })
                .text(shortText(line, room + 1))
                .append("title")
                .text(column.name);
        });

        const [bottom, top] = scale.range();
        const brush = d3.brushY().extent([
            [-9, top - 3],
            [9, bottom + 3],
        ]);
        const area = add(group, "g", { class: "brush" }).call(brush);
        for (const { range } of this.choice.brushes.get(column) ?? []) {
            area.call(brush.move, range.map(scale));
        }
        brush.on("brush end", () => {
            /** @type {Pair | null} */
            const span = d3.event.selection;
            this.choice.brush(
                column,
                span === null ? [] : [{ column, range: [scale.invert(span[0]), scale.invert(span[1])] }],
            );
        });
    }
}
