// Runs the real commands in a copy of the project. That takes several compiles, so `npm run test:dev` has it to itself.
import { spawn, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { fromRoot } from "../../../tools/build/paths";
import { run } from "../../../tools/build/processes";
import { buildProject } from "../../../tools/build/rojo";

const PATIENCE = { timeout: 180_000, interval: 300 };

function copyProject() {
	const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "laser blaster ")));
	for (const path of ["src", "tools", "package.json", "tsconfig.json", "default.project.json", "node_modules/@rbxts"]) {
		fs.cpSync(fromRoot(path), join(folder, path), { recursive: true });
	}
	const isText = (path: string) => !/\.rbxmx?$/.test(path);
	fs.cpSync(fromRoot("assets"), join(folder, "assets"), { recursive: true, filter: isText });
	for (const entry of fs.readdirSync(fromRoot("node_modules"), { withFileTypes: true })) {
		if (!entry.isDirectory() || entry.name === "@rbxts") continue;
		fs.symlinkSync(fromRoot("node_modules", entry.name), join(folder, "node_modules", entry.name), "junction");
	}
	return folder;
}

async function freePort() {
	const server = createServer();
	await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
	const { port } = server.address() as AddressInfo;
	await new Promise((resolve) => server.close(resolve));
	return port;
}

test("live sync outlasts a type error at its start, a build, and changes to assets", { timeout: 600_000 }, async () => {
	const [folder, port] = [copyProject(), await freePort()];
	// As editors do it, by replacing the file.
	const save = (path: string, text: string) => {
		fs.writeFileSync(join(folder, "saving"), text);
		fs.renameSync(join(folder, "saving"), join(folder, path));
	};
	const api = async (path: string) => (await fetch(`http://127.0.0.1:${port}/api/${path}`)).json();
	const served = async () => JSON.stringify(await api(`read/${(await api("rojo")).rootInstanceId}`));
	const build = () => run([process.execPath, "--import", "tsx", "tools/build/main.ts", "place"], folder);

	save("src/match/server/extra.ts", `export const word: number = "one";`);
	let log = "";
	const dev = spawn(process.execPath, ["--import", "tsx", "tools/dev.ts", "--port", `${port}`], { cwd: folder });
	dev.stdout.on("data", (chunk) => (log += chunk));
	const closed = new Promise((resolve) => dev.on("close", resolve));
	onTestFinished(async () => {
		dev.kill();
		await closed;
		fs.rmSync(folder, { recursive: true });
	});
	await expect.poll(() => log, PATIENCE).toContain("Found 1 error");
	save("src/match/server/extra.ts", `export const word = "FirstEdit";`);
	await expect.poll(served, PATIENCE).toContain("FirstEdit");

	await build();
	fs.appendFileSync(join(folder, "build/laser-blaster.rbxlx"), "<!-- my work -->");
	expect(await build()).toContain("was changed since it was built");
	const [kept] = fs.readdirSync(join(folder, "build/kept"));
	expect(fs.readFileSync(join(folder, "build/kept", kept), "utf8")).toContain("my work");
	save("src/match/server/extra.ts", `export const word = "SecondEdit";`);
	await expect.poll(served, PATIENCE).toContain("SecondEdit");

	const plan = fs.readFileSync(fromRoot("tests/support/test-arena.ts"), "utf8").replace("TEST_ARENA", "PLAN");
	for (const name of ["Obelisk", "Monolith"]) {
		save("assets/arena/stock.ts", plan.replace("Spire", name));
		await expect.poll(served, PATIENCE).toContain(name);
	}
	const arena = { name: "Mine", tree: { $className: "Model", MyFloor: { $className: "Part" } } };
	await buildProject(arena, join(folder, "assets/arena/Mine.rbxm"));
	await expect.poll(served, PATIENCE).toContain("MyFloor");
	fs.rmSync(join(folder, "assets/arena/Mine.rbxm"));
	await expect.poll(served, PATIENCE).toContain("Monolith");
	expect(dev.exitCode).toBeNull();
});

test.skipIf(process.platform === "win32")(
	"live sync starts one's own Rojo, without the API key",
	{ timeout: 600_000 },
	() => {
		const folder = copyProject();
		onTestFinished(() => fs.rmSync(folder, { recursive: true }));
		fs.writeFileSync(join(folder, "my-rojo"), '#!/bin/sh\necho "own Rojo: $*, key: $ROBLOX_API_KEY."\n', {
			mode: 0o755,
		});
		const { stdout } = spawnSync(process.execPath, ["--import", "tsx", "tools/dev.ts", "--port", "1"], {
			cwd: folder,
			env: { ...process.env, ROJO_PATH: "./my-rojo", ROBLOX_API_KEY: "secret" },
			encoding: "utf8",
		});
		expect(stdout).toContain("own Rojo: serve default.project.json --port 1, key: .");
	},
);
