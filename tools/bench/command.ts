import { FIGURE_KEYS } from "./run";

export const BENCH = {
	script: "bench",
	about: "Measures the figures of docs/internals/figures.md in the headless engine. All of them take several minutes.",
	flags: {
		json: { about: "print the figures as JSON" },
		seed: { about: "the same number gives the same shots", default: 1, min: 0, max: 1_000_000, whole: true },
		only: { about: "the figures to measure", choices: FIGURE_KEYS },
	},
};
