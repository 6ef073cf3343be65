// The data that reports/page writes into a page. Numbers are in the unit beside them; null is no value.

type Value = number | null;
type Pair = [number, number];
type Box = d3.Selection<any, any, any, any>;
type Scale = d3.ScaleContinuousNumeric<number, number>;

interface Quantity {
    name: string;
    unit: string;
    maximize?: boolean;
}

interface Column extends Quantity {
    role: "objective" | "variable" | "metric";
    help?: string;
    choices?: string[];
    range?: Pair;
    front: Value[];
    others: Value[];
}

/** By design of the front. The margin is in % of the limit. */
interface Limit extends Quantity {
    value: Value[];
    limit: Value[];
    margin: Value[];
}

/** SVG paths in mm. `demand` is the speed [rpm] and torque [Nm] at which the field holds. */
interface Section {
    radius: number;
    box: [number, number, number, number];
    sectors: number;
    layers: { name: string; colour: string; path: string }[];
    bands: { from: number; colour: string; path: string }[];
    fluxLines: string;
    demand: Pair;
}

interface EfficiencyMap {
    topSpeed: number;
    torques: Pair;
    winding: number;
    /** In %, by speed and then torque; negative outside the envelope. */
    efficiency: number[][];
    /** Speed, and the highest motoring and generating torques. */
    envelope: [number, number, number][];
    /** Speed and the torque that can be held for ever; absent without a thermal model. */
    lasting?: Pair[];
    cycle: Pair[];
    points: { name: string; demand: Pair }[];
}

/** The cycle, or a point of the duty. A steady one has a single time. */
interface DutyCase {
    name: string;
    losses: { kind: string; power: number }[];
    time: number[];
    temperatures: Record<string, number[]>;
}

/** Sound power in dB(A), by speed in rpm. */
interface Noise {
    speeds: number[];
    total: number[];
    /** The loudest, each with its frequency over the shaft's. */
    orders: { perTurn: number; levels: number[] }[];
}

interface Detail {
    noise?: Noise;
    section?: Section;
    unrolled?: Section;
    map: EfficiencyMap;
    cases: DutyCase[];
    materials: { part: string; grade: string; mass: number; cost: Value }[];
}

interface Run {
    kind: "run";
    name: string;
    type: string;
    state: string;
    fidelity: string;
    rechecked: boolean;
    warnings: string[];
    /** Of lower model revisions than the front's. */
    earlierEvaluations: number;
    hasPictures: boolean;
    evaluations: number;
    feasible: number;
    frontSize: number;
    /** The share of the hypervolume that the last quarter of the search added. */
    recentGain: Value;
    elapsed: number;
    problem: string;
    /** Of the front's rows; without a front, of the nearest miss. */
    ids: number[];
    knee: number;
    othersFeasible: number[];
    columns: Column[];
    limits: Limit[];
    failures: { outcome: string; reason: string; count: number }[];
    /** Evaluations, hypervolume and size of the front. */
    progress: [number, number, number][];
    details: Record<string, Detail | undefined>;
}

interface ComparedLevel {
    level: number;
    winner: Value;
    lead: Value;
    best: ({ id: number; value: number } | null)[];
}

interface ComparedSetting {
    setting: string;
    verdicts: string[];
    /** At equal values of the first metric, and of the second. */
    levels: [ComparedLevel[], ComparedLevel[]];
    runs: {
        label: string;
        type: string;
        folder: string;
        evaluations: number;
        frontSize: number;
        /** The two metrics and the id. */
        designs: [number, number, number][];
    }[];
}

interface Comparison {
    kind: "comparison";
    name: string;
    metrics: [Quantity, Quantity];
    warnings: string[];
    settings: ComparedSetting[];
}
