/** What the linked views share: the selected design, and the ranges that are brushed. */
export class Choice {
    /** @param {Run} run */
    constructor(run) {
        this.run = run;
        this.selected = run.knee;
        /** By the brush that set them. @type {Map<unknown, {column: Column, range: Pair}[]>} */
        this.brushes = new Map();
        this.kept = run.ids.map(() => true);
        /** @type {Record<"select" | "brush" | "clear", (() => void)[]>} */
        this.listeners = { select: [], brush: [], clear: [] };
    }

    /** @param {("select" | "brush" | "clear")[]} events @param {() => void} listener */
    on(events, listener) {
        events.forEach((event) => this.listeners[event].push(listener));
    }

    /** @param {number} row */
    select(row) {
        this.selected = row;
        this.listeners.select.forEach((listener) => listener());
    }

    /** @param {unknown} source @param {{column: Column, range: Pair}[]} ranges none, to lift that brush */
    brush(source, ranges) {
        this.brushes.set(source, ranges);
        const all = [...this.brushes.values()].flat();
        this.kept = this.run.ids.map((_, row) =>
            all.every(({ column, range }) => {
                const value = column.front[row];
                return value !== null && value >= Math.min(...range) && value <= Math.max(...range);
            }),
        );
        this.listeners.brush.forEach((listener) => listener());
    }

    clear() {
        this.brushes.clear();
        this.brush(null, []);
        this.listeners.clear.forEach((listener) => listener());
    }
}
