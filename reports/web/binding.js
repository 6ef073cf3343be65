import { add, addLegend, colours, letterWidth, withTicks } from "./chart.js";
import { bindingMargin } from "./duty.js";
import { Card } from "./layout.js";
import { headingText, limitText, nameText, numberText, shortText } from "./text.js";

const nearMargin = 10;
const closenessColours = ["#dfe6ee", "#f6c98f", "#c2410c"];

/** For each limit, and each bound that a design lies on, how close each design is: 0, 1 or 2. @param {Run} run */
function closenessRows(run) {
    const limits = run.limits.map(({ name, margin }) => ({
        name: limitText(name),
        closeness: margin.map((share) => (share === null ? 0 : share < bindingMargin ? 2 : share < nearMargin ? 1 : 0)),
    }));
    const bounds = run.columns.flatMap(({ name, range, choices, front }) =>
        !range || choices?.length || range[0] === range[1]
            ? []
            : range.map((bound, end) => ({
                  name: `${nameText(name)} at ${end === 0 ? "min" : "max"}`,
                  closeness: front.map((value) =>
                      100 * Math.abs(Number(value) - bound) < bindingMargin * (range[1] - range[0]) ? 2 : 0,
                  ),
              })),
    );
    const counted = (/** @type {{name: string, closeness: number[]}[]} */ rows) =>
        rows
            .map((row) => ({
                ...row,
                share: (100 * row.closeness.filter((level) => level === 2).length) / run.ids.length,
            }))
            .sort((a, b) => b.share - a.share);
    return [
        ...counted(limits),
        ...counted(bounds)
            .filter((row) => row.share >= nearMargin)
            .slice(0, 12),
    ];
}

/** Which limits bind where on the front. */
export class BindingChart {
    /** @param {Box} grid @param {import("./choice.js").Choice} choice */
    constructor(grid, choice) {
        this.choice = choice;
        this.card = new Card(grid, "binding", "Limits and bounds along the front", true);
        this.rows = closenessRows(choice.run);
        this.restyle = () => {};
        choice.on(["select"], () => this.restyle());
    }

    draw() {
        const { rows, card, choice } = this;
        if (rows.length === 0) {
            card.say("The problem has no limits, and the front keeps clear of the variables' bounds.");
            return;
        }
        const { columns, ids } = choice.run;
        const along = columns[1]?.role === "objective" ? columns[1] : columns[0];
        const order = d3.range(ids.length).sort((a, b) => Number(along.front[a]) - Number(along.front[b]));
        const [width, pitch] = [card.width(), 22];
        const letters = Math.min(
            Math.max(...rows.map((row) => row.name.length)),
            Math.floor((0.45 * width) / letterWidth),
        );
        const svg = card.svg(pitch * rows.length + (width < 480 ? 86 : 68));
        const top = addLegend(
            svg,
            [
                [`binds: within ${bindingMargin} %`, closenessColours[2]],
                [`within ${nearMargin} %`, closenessColours[1]],
                ["free", closenessColours[0]],
            ],
            width,
        );
        const base = top + pitch * rows.length;
        const x = d3
            .scaleLinear()
            .domain([0, ids.length])
            .range([letterWidth * letters + 10, width - 44]);
        rows.forEach(({ name, closeness, share }, i) => {
            const y = top + pitch * i;
            add(svg, "text", { x: x.range()[0] - 8, y: y + 14, "text-anchor": "end" })
                .text(shortText(name, letters))
                .append("title")
                .text(name);
            add(svg, "text", { x: width - 2, y: y + 14, "text-anchor": "end", fill: "#4b5563" }).text(
                `${Math.round(share)} %`,
            );
            closenessColours.forEach((fill, level) => {
                const cells = order.map((row, k) =>
                    closeness[row] === level
                        ? `M${x(k)?.toFixed(2)} ${y + 1}H${x(k + 1)?.toFixed(2)}v18H${x(k)?.toFixed(2)}z`
                        : "",
                );
                add(svg, "path", { d: cells.join(""), fill });
            });
        });
        const count = Math.min(ids.length, Math.ceil((x.range()[1] - x.range()[0]) / 90));
        const ticks = d3.range(count).map((i) => Math.floor(((i + 0.5) * ids.length) / count) + 0.5);
        const axis = withTicks(d3.axisBottom(x), count)
            .tickValues(ticks)
            .tickFormat((k) => numberText(along.front[order[Math.floor(Number(k))]]));
        add(svg, "g", { transform: `translate(0 ${base + 2})`, color: "#6b7280" }).call(axis);
        add(svg, "text", { class: "x-title", x: width / 2, y: base + 37, "text-anchor": "middle" }).text(
            headingText(along),
        );
        const marker = add(svg, "path", { stroke: colours.ink, "stroke-width": 1.5 });
        const area = add(svg, "rect", {
            x: x.range()[0],
            y: top,
            width: x.range()[1] - x.range()[0],
            height: base - top,
            fill: "none",
            "pointer-events": "all",
            cursor: "pointer",
        });
        area.on("click", () =>
            choice.select(
                order[Math.min(order.length - 1, Math.max(0, Math.floor(x.invert(d3.mouse(area.node())[0]))))],
            ),
        );
        this.restyle = () => marker.attr("d", `M${x(order.indexOf(choice.selected) + 0.5)} ${top - 2}V${base + 2}`);
        this.restyle();
        card.note.text(
            "Designs stand side by side, in order; the line is the selected one. The figures are the share of the front that each holds back. Relax those first.",
        );
    }
}
