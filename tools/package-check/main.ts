import assert from "node:assert/strict";
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fromRoot } from "../build/paths";
import { type Command, run } from "../build/processes";
import { buildProjectFile } from "../build/rojo";
import { parseFlags, progress, runTool, UserError } from "../cli";
import { startPlace } from "../headless";
import { addPlayer, healthOf, screenPoint, tap } from "../staging/stage";
import { writeConsumerGame } from "./consumer";

function npm(...args: string[]): Command {
	if (!process.env.npm_execpath) throw new UserError("Run this with: npm run test:package");
	return [process.execPath, process.env.npm_execpath, ...args];
}

/** A repository of the working tree as it is now, so that uncommitted changes are checked too. */
async function snapshotRepository(folder: string): Promise<string> {
	const listing = await run(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
	for (const file of listing.split("\0"))
		if (file && existsSync(fromRoot(file))) cpSync(fromRoot(file), join(folder, file));
	const author = ["-c", "user.name=check", "-c", "user.email=check@example.com", "-c", "commit.gpgsign=false"];
	for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Snapshot"]])
		await run(["git", ...args], folder);
	return `git+${pathToFileURL(folder)}`;
}

async function checkInstall(source: string, folder: string): Promise<void> {
	progress(`Installing from ${source}...`);
	writeConsumerGame(folder);
	await run(npm("install", "--prefer-offline", source), folder);
	for (const file of ["laser-blaster.rbxlx", "laser-blaster.rbxmx"]) {
		assert(existsSync(join(folder, "node_modules/@rbxts/laser-blaster/build", file)), `the package lacks ${file}`);
	}
	await run([process.execPath, join(folder, "node_modules/roblox-ts/out/CLI/cli.js")], folder);
	const place = join(folder, "consumer.rbxlx");
	await buildProjectFile(join(folder, "default.project.json"), place);

	const game = await startPlace(place);
	const shooter = await addPlayer(game, { name: "A", ping: 0.1, at: [0, 3, 0] });
	await addPlayer(game, { name: "B", device: "phone", at: [8, 3, -30] });
	await game.step(0.5);
	await shooter.pressKey("One");
	await game.step(0.5);
	await tap(shooter, await screenPoint(shooter, "B.UpperTorso"));
	await game.step(0.5);
	assert.deepEqual([...game.errors, ...game.warnings], []);
	// The manual's recipe for the stock blaster has raised its damage to 25.
	assert.equal(await healthOf(game, "B"), 75);
	assert.deepEqual(game.output, ["[Server] A hit B for 25", "[A] Hit"]);
	await game.close();
}

runTool(async () => {
	parseFlags({
		script: "test:package",
		about: "Installs the package into a new game, from a tarball and from git, and lands a hit with it.",
	});
	const scratch = mkdtempSync(join(tmpdir(), "laser blaster "));
	try {
		progress("Packing...");
		await run(npm("pack", "--pack-destination", scratch));
		await checkInstall(join(scratch, readdirSync(scratch)[0]), join(scratch, "from-tarball"));
		console.log("Installed from the tarball: compiled with types, and landed a hit in the headless engine.");
		await checkInstall(await snapshotRepository(join(scratch, "repository")), join(scratch, "from-git"));
		console.log("Installed from a git URL: compiled with types, and landed a hit in the headless engine.");
	} finally {
		rmSync(scratch, { recursive: true, force: true });
	}
});
