// The page's boxes. Users' text only ever goes through text(), never into markup.

/** @param {string} name @param {string} subtitle @returns {Box} the page's body */
export function addPage(name, subtitle) {
    const page = d3.select("body").append("main");
    page.append("h1").text(name);
    page.append("p").attr("class", "subtitle").text(subtitle);
    d3.select("body")
        .append("footer")
        .text("Made by Fluxfront. Charts by D3, © Mike Bostock, under the BSD 3-Clause licence in this file.");
    return page;
}

/** @param {Box} page @param {string} title */
export function addSection(page, title) {
    const section = page.append("section");
    return { heading: section.append("h2").text(title), grid: section.append("div").attr("class", "grid") };
}

/** @param {Box} parent @param {[string, string][]} tiles a value and what it is */
export function addTiles(parent, tiles) {
    const each = parent.append("div").attr("class", "tiles").selectAll("div").data(tiles).join("div");
    each.append("strong").text((tile) => tile[0]);
    each.append("span").text((tile) => tile[1]);
}

/**
 * @param {Box} parent
 * @param {string} label
 * @param {string[]} options
 * @param {number} chosen
 * @param {(index: number) => void} choose
 */
export function addChooser(parent, label, options, chosen, choose) {
    const select = parent.append("label").text(`${label} `).append("select").attr("name", label);
    select
        .selectAll("option")
        .data(options)
        .join("option")
        .text((option) => option);
    select.property("selectedIndex", chosen).on("change", () => choose(select.property("selectedIndex")));
}

/** @param {Box} parent @param {string[]} headings @param {string[][]} rows */
export function addTable(parent, headings, rows) {
    const table = parent.append("div").attr("class", "scroll").append("table");
    table
        .append("thead")
        .append("tr")
        .selectAll("th")
        .data(headings)
        .join("th")
        .text((heading) => heading);
    const lines = table.append("tbody").selectAll("tr").data(rows).join("tr");
    lines
        .selectAll("td")
        .data((row) => row)
        .join("td")
        .text((cell) => cell);
    return lines;
}

/** A box with a title, for a chart or a table. */
export class Card {
    /** @param {Box} grid @param {string} name its id, and the name of its SVG file @param {string} title */
    constructor(grid, name, title, wide = false) {
        this.name = name;
        this.box = grid
            .append("div")
            .attr("id", name)
            .attr("class", wide ? "card wide" : "card");
        const head = this.box.append("header");
        this.title = head.append("h3").text(title);
        this.saver = head
            .append("button")
            .attr("class", "save")
            .attr("hidden", "")
            .text("Save SVG")
            .on("click", () => this.save());
        this.controls = this.box.append("div").attr("class", "controls");
        this.body = this.box.append("div").attr("class", "body");
        this.note = this.box.append("p").attr("class", "note");
    }

    /** @returns {number} */
    width() {
        return /** @type {HTMLElement} */ (this.body.node()).clientWidth;
    }

    /**
     * Replaces the body. All style is in attributes, so that the saved file looks the same.
     * @param {number} height
     * @returns {Box}
     */
    svg(height, width = this.width()) {
        this.saver.attr("hidden", null);
        const svg = this.body
            .text("")
            .append("svg")
            .attr("width", width)
            .attr("height", height)
            .attr("viewBox", `0 0 ${width} ${height}`);
        svg.attr("role", "img").attr("aria-label", this.title.text());
        svg.attr("font-family", "Helvetica, Arial, sans-serif").attr("font-size", 12).attr("fill", "#1f2937");
        svg.append("rect").attr("width", width).attr("height", height).attr("fill", "#ffffff");
        return svg;
    }

    /** @param {string} message */
    say(message) {
        this.saver.attr("hidden", "");
        this.note.text("");
        this.body.text("").append("p").attr("class", "empty").text(message);
    }

    save() {
        const text = new XMLSerializer().serializeToString(/** @type {Node} */ (this.body.select("svg").node()));
        const link = document.createElement("a");
        link.href = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
        link.download = `${this.name}.svg`;
        link.click();
    }
}

/** Calls it now, and whenever the page's width changes. @param {() => void} draw */
export function drawAtEachWidth(draw) {
    let width = document.body.clientWidth;
    window.addEventListener("resize", () => {
        if (width !== document.body.clientWidth) {
            width = document.body.clientWidth;
            draw();
        }
    });
    draw();
}
