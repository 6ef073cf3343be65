import { drawCosts, drawLosses, drawMargins, drawTemperatures } from "./duty.js";
import { drawEfficiency } from "./efficiency.js";
import { addChooser, addSection, addTable, Card } from "./layout.js";
import { drawNoise } from "./noise.js";
import { drawSection, drawUnrolled } from "./section.js";
import { nameText, valueText } from "./text.js";

/** All that is shown of the selected design. */
export class DesignPanel {
    /**
     * @param {Box} beside the grid that holds the Pareto plot
     * @param {Box} page
     * @param {import("./choice.js").Choice} choice
     */
    constructor(beside, page, choice) {
        this.choice = choice;
        this.run = choice.run;
        this.quarter = false;
        this.dutyCase = 0;
        const { heading, grid } = addSection(page, "");
        this.heading = heading.attr("id", "design");
        const { hasPictures, details } = this.run;
        const [first] = Object.values(details);
        this.section = hasPictures && (!first || first.section) ? new Card(beside, "section", "") : undefined;
        this.unrolled = hasPictures && first?.unrolled ? new Card(grid, "unrolled", "Unrolled section") : undefined;
        this.pictures = hasPictures && {
            efficiency: new Card(grid, "efficiency", "Efficiency map"),
            temperatures: new Card(grid, "temperatures", "Temperatures"),
            losses: new Card(grid, "losses", "Losses by kind"),
            costs: new Card(grid, "costs", "Cost by material"),
        };
        this.noise = hasPictures && first?.noise ? new Card(grid, "noise", "Noise by order") : undefined;
        this.margins = new Card(this.section ? grid : beside, "margins", "Margin to each limit");
        this.figures = new Card(grid, "figures", "Variables and metrics", !this.section);
        if (this.pictures && first) {
            addChooser(
                this.pictures.temperatures.controls,
                "duty",
                first.cases.map((one) => one.name),
                0,
                (i) => {
                    this.dutyCase = i;
                    this.draw();
                },
            );
        }
        if (this.section && first) {
            addChooser(this.section.controls, "view", ["whole, all at one scale", "a quarter"], 0, (i) => {
                this.quarter = i === 1;
                this.draw();
            });
        }
        choice.on(["select"], () => this.draw());
    }

    draw() {
        const { run } = this;
        const row = this.choice.selected;
        const role =
            run.frontSize === 0 ? ", the nearest miss" : row === run.knee && run.frontSize > 2 ? ", the knee" : "";
        const objectives = run.columns.filter((column) => column.role === "objective");
        this.heading
            .text(`Design ${run.ids[row]}${role}`)
            .append("small")
            .text(
                objectives
                    .map((column) => `${nameText(column.name)} ${valueText(column, column.front[row])}`)
                    .join(" · "),
            );
        this.section?.title.text(
            `${this.unrolled ? "Faces of stator and rotor" : "Cross-section"} of design ${run.ids[row]}`,
        );
        drawMargins(this.margins, run.limits, row);
        addTable(
            this.figures.body.text(""),
            ["name", "value"],
            run.columns.map((column) => [nameText(column.name), valueText(column, column.front[row])]),
        ).attr("title", (_, i) => run.columns[i].help ?? run.columns[i].name);
        this.figures.body.select(".scroll").classed("tall", true);
        this.drawPictures(row);
    }

    /** @param {number} row */
    drawPictures(row) {
        const { run, pictures } = this;
        const detail = run.details[run.ids[row]];
        if (!pictures) {
            return;
        }
        if (!detail) {
            [this.section, this.unrolled, this.noise, ...Object.values(pictures)].forEach(
                (card) => card && this.offerNearest(card, row),
            );
            return;
        }
        if (this.section && detail.section) {
            drawSection(
                this.section,
                detail.section,
                Math.max(...Object.values(run.details).map((one) => one?.section?.radius ?? 0)),
                this.quarter,
            );
        }
        if (this.unrolled && detail.unrolled) {
            drawUnrolled(this.unrolled, detail.unrolled);
        }
        if (this.noise && detail.noise) {
            drawNoise(this.noise, detail.noise);
        }
        const limits = run.limits
            .filter((limit) => limit.unit === "degC")
            .map((limit) => /** @type {[string, number]} */ ([limit.name, Number(limit.limit[row])]));
        drawEfficiency(pictures.efficiency, detail.map);
        drawTemperatures(pictures.temperatures, detail.cases[this.dutyCase], limits);
        drawLosses(pictures.losses, detail.cases);
        drawCosts(pictures.costs, detail.materials);
    }

    /** @param {Card} card @param {number} row */
    offerNearest(card, row) {
        card.say(
            `This page has no pictures of this design. For all of them: fluxfront report RUN --designs ${this.run.ids.length}`,
        );
        const drawn = this.run.ids.flatMap((id, other) => (this.run.details[id] ? [other] : []));
        for (const nearest of drawn.sort((a, b) => Math.abs(a - row) - Math.abs(b - row)).slice(0, 1)) {
            card.body
                .append("button")
                .text(`Go to design ${this.run.ids[nearest]}, which has`)
                .on("click", () => this.choice.select(nearest));
        }
    }
}
