import { showComparison } from "./comparison.js";
import { showRun } from "./run.js";

/** @type {Run | Comparison} */
const pageData = JSON.parse(d3.select("#data").text());
if (pageData.kind === "run") {
    showRun(pageData);
} else {
    showComparison(pageData);
}
