import { Card } from "./layout.js";
import { cellText, nameText, numberText, unitText } from "./text.js";

const mostCells = 12000;

export class FrontTable {
    /** @param {Box} grid @param {import("./choice.js").Choice} choice */
    constructor(grid, choice) {
        this.choice = choice;
        const { run } = choice;
        this.card = new Card(grid, "table", "Designs", true);
        /** @type {Column[]} */
        this.columns = [{ name: "id", unit: "", role: "metric", front: run.ids, others: [] }, ...run.columns];
        this.order = { column: this.columns[1], sign: 1 };
        this.clearer = this.card.controls
            .append("button")
            .attr("id", "clear")
            .text("Show all designs")
            .on("click", () => choice.clear());

        const table = this.card.body.append("div").attr("class", "scroll tall").append("table");
        this.headings = table
            .append("thead")
            .append("tr")
            .selectAll("th")
            .data(this.columns)
            .join("th")
            .attr("title", (column) => column.help ?? column.name);
        const buttons = this.headings
            .append("button")
            .text((column) => nameText(column.name))
            .on("click", (column) => {
                this.order = { column, sign: this.order.column === column ? -this.order.sign : 1 };
                this.draw();
            });
        buttons.append("small").text((column) => (column.unit === "" ? "" : unitText(column.unit).split(" of ")[0]));
        this.body = table.append("tbody");
        choice.on(["select", "brush"], () => this.draw());
    }

    draw() {
        const { choice, columns } = this;
        const { column: key, sign } = this.order;
        const kept = d3.range(choice.kept.length).filter((row) => choice.kept[row]);
        kept.sort((a, b) => sign * ((key.front[a] ?? Infinity) - (key.front[b] ?? Infinity)) || a - b);
        const most = Math.max(50, Math.floor(mostCells / columns.length));
        const rows = kept.filter((row, place) => place < most || row === choice.selected);
        this.headings.attr("aria-sort", (column) => (column !== key ? null : sign > 0 ? "ascending" : "descending"));
        const lines = this.body
            .selectAll("tr")
            .data(rows, String)
            .join((fresh) => {
                const added = fresh
                    .append("tr")
                    .attr("tabindex", 0)
                    .on("click", (row) => choice.select(row));
                added.on("keydown", (row) => d3.event.key === "Enter" && choice.select(row));
                added
                    .selectAll("td")
                    .data((row) =>
                        columns.map((column) =>
                            cellText(column, column.front[row]).replace(
                                /,/g,
                                column.front === choice.run.ids ? "" : ",",
                            ),
                        ),
                    )
                    .join("td")
                    .text(String);
                return added;
            });
        lines.classed("chosen", (row) => row === choice.selected);
        this.clearer.property("hidden", kept.length === choice.kept.length);
        const rest = rows.length < kept.length ? `; the first ${most} are listed` : "";
        this.card.note.text(
            `${numberText(kept.length)} of ${numberText(choice.kept.length)} designs${rest}. Click a heading to sort.`,
        );
    }
}
