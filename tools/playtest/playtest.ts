import { relative } from "node:path";
import { fromRoot } from "../build/paths";
import { describeError } from "../build/source-files";
import type { Flags } from "../cli";
import { type Client, type Scene, startPlace } from "../headless";
import { describeUnsimulated } from "../headless/unsimulated";
import { saveScene } from "../pictures";
import { Dice } from "../staging/random";
import { setMatchSettings } from "../staging/stage";
import { STUDIO_DELAYS } from "../staging/studio-delays";
import { Autopilot } from "./autopilot";
import type { START } from "./command";
import { countShotsAfterTag, type LoggedShot, readBoard, startRefusalLog, startShotLog, takeShots } from "./match-log";
import { describeShot, summarise, tellOf } from "./report";

const DEVICES = [
	{ device: "desktop", label: "Desktop" },
	{ device: "phone", label: "Phone" },
	{ device: "console", label: "Gamepad" },
] as const;
const DECISION_SECONDS = 0.1;
const CLOCK_SECONDS = 60;

/** Plays one round to its result and prints it. Gives whether every device scored and no script failed. */
export async function playtest(place: string, flags: Flags<typeof START>, print = console.log): Promise<boolean> {
	const game = await startPlace(place, {
		seed: flags.seed,
		...STUDIO_DELAYS,
		relay: flags.direct ? "Direct" : "Server",
	});
	await setMatchSettings(game, { RoundSeconds: flags.seconds });
	await startShotLog(game);
	const dice = new Dice(flags.seed);
	const pilots: Autopilot[] = [];
	for (let index = 0; index < flags.players; index++) {
		const { device, label } = DEVICES[index % DEVICES.length];
		const name = `${label}${Math.floor(index / DEVICES.length) + 1}`;
		const ping = flags.ping / 1000;
		const client = await game.join({ name, device, ping, jitter: ping / 10 });
		await startRefusalLog(client);
		pilots.push(new Autopilot(client, dice));
	}

	print(`Playing a round of up to ${flags.seconds} s in the headless engine, at ${flags.ping} ms of ping.`);
	print(
		`As in Studio, the server sees players ${STUDIO_DELAYS.serverDelay} s late, and screens show ` +
			`${flags.direct ? "each player's own updates" : "the server's copies"} ${STUDIO_DELAYS.viewDelay} s late.`,
	);
	const { PLAYER_MODULE } = process.env;
	print(
		`Camera and controls: ${PLAYER_MODULE ? `the PlayerModule in ${PLAYER_MODULE}` : "the engine's imitation of Roblox's"}.`,
	);
	const unsimulated = describeUnsimulated(await game.unsimulated());
	if (unsimulated) print(unsimulated);
	const shots: LoggedShot[] = [];
	const fights = new Map<Client, Scene>();
	const giveUpAt = game.time + flags.seconds + 1;
	let nextClockAt = CLOCK_SECONDS;
	while ((await readBoard(game)).Phase === "Playing" && game.time < giveUpAt) {
		for (const pilot of pilots) {
			const scene = (await pilot.act()) && flags.pictures ? await pilot.client.scene() : undefined;
			if (scene?.widgets.some(({ path }) => path.endsWith("HitMarker"))) fights.set(pilot.client, scene);
		}
		await game.step(DECISION_SECONDS);
		for (const shot of await takeShots(game)) {
			const line = flags.shots ? describeShot(shot) : tellOf(shot, shots);
			if (line) print(line);
			shots.push(shot);
		}
		if (game.time >= nextClockAt) {
			print(`${Math.round(game.time)} of ${flags.seconds} seconds played.`);
			nextClockAt += CLOCK_SECONDS;
		}
	}
	await game.step(0.5 + flags.ping / 1000);

	const clients = pilots.map(({ client }) => client);
	const { Phase, Headline } = await readBoard(game);
	shots.push(...(await takeShots(game)));
	const players = new Map<string, number>();
	for (const client of clients) players.set(client.name, await countShotsAfterTag(client, shots));
	print(`\nResult: ${Headline ?? "none"}\n${summarise(shots, players)}`);
	for (const client of flags.pictures ? clients : []) {
		const last = await client.scene();
		print(
			`Wrote ${savePicture(client.name, fights.get(client) ?? last)} and ${savePicture(`${client.name}-result`, last)}`,
		);
	}

	const scored = (client: Client): boolean =>
		shots.some(({ shooter, verdict }) => shooter === client.name && verdict === "Hit");
	const failures = [
		...new Set(game.errors.map(describeError)),
		...DEVICES.slice(0, flags.players)
			.filter(({ device }) => !clients.some((client) => client.options.device === device && scored(client)))
			.map(({ label }) => `No ${label.toLowerCase()} player scored a hit.`),
		...(Phase === "Playing" ? ["The round did not end."] : []),
	];
	for (const warning of game.warnings) print(`Warning: ${warning}`);
	for (const failure of failures) print(`FAILED: ${failure}`);
	await game.close();
	return failures.length === 0;
}

function savePicture(name: string, scene: Scene): string {
	const file = fromRoot("build/pictures", `${name}.png`);
	saveScene(scene, file);
	return relative(".", file);
}
