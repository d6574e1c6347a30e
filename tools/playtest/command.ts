export const PLAYTEST = {
	script: "playtest",
	about: "Plays one round in the headless engine, with bots and simulated players, and prints every shot.",
	flags: {
		players: { about: "players, on desktop, phone and gamepad in turn", default: 3, min: 2, max: 16, whole: true },
		ping: { about: "round trip to the server in milliseconds", default: 100, min: 0, max: 1000 },
		seconds: { about: "the round's time limit", default: 30, min: 5, max: 3600 },
		seed: { about: "the same number gives the same round", default: 1, min: 0, max: 1_000_000_000, whole: true },
		direct: { about: "send each player's own updates to the others, and not the server's late copy" },
		pictures: { about: "draw each player's screen to build/pictures" },
	},
};

export const START = {
	script: "start",
	about: "Builds the game, plays one round of it in the headless engine, and tells how it went.",
	flags: { ...PLAYTEST.flags, shots: { about: "print every shot, and not just the story" } },
};
