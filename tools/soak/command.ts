export const SOAK = {
	script: "soak",
	about:
		"Plays the game for a long time in the headless engine, with players coming and going and the data stores failing. It looks for leaks and lost tags.",
	flags: {
		minutes: { about: "simulated minutes of play", default: 30, min: 1, max: 600 },
		seed: { about: "the same number gives the same run", default: 1, min: 0, max: 1_000_000_000, whole: true },
	},
};
