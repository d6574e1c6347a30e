import { Workspace } from "@rbxts/services";
import { Cleanup } from "../../../../src/blaster/util/cleanup";
import { RoundRobin } from "../../../../src/blaster/util/round-robin";
import { Throttle } from "../../../../src/blaster/util/throttle";
import { watchTag } from "../../../../src/blaster/util/watch";
import { expect, test } from "../../support/spec";
import { create } from "../../support/world";

test("a cleanup undoes each thing once, the newest first", () => {
	const [cleanup, log] = [new Cleanup(), new Array<string>()];
	cleanup.add(() => log.push("function"));
	const folder = cleanup.add(new Instance("Folder"));
	folder.Destroying.Connect(() => log.push("instance"));
	const connection = cleanup.add(Workspace.ChildAdded.Connect(() => {}));
	cleanup.run();
	cleanup.run();
	expect([log, connection.Connected]).toEqual([["instance", "function"], false]);
});

test("a throttle lets a burst through, and then one in each interval", () => {
	const [plain, bursting] = [new Throttle(1), new Throttle(0.5, 2)];
	expect([0, 0.99, 1, 5, 5].map((time) => plain.take(time))).toEqual([true, false, true, true, false]);
	expect([0, 0, 0, 0.49, 0.5, 0.5].map((time) => bursting.take(time))).toEqual([true, true, false, false, true, false]);
});

test("a round robin visits each member once in its period, however they come and go", () => {
	const members = new RoundRobin<string>(1);
	const visits = (seconds: number, frames = 1, during?: (name: string) => void) => {
		const names = new Array<string>();
		for (const _ of $range(1, frames)) members.step(seconds, (name) => [names.push(name), during?.(name)]);
		return names.sort().join("");
	};
	for (const name of ["a", "b", "c", "d", "a"]) members.add(name);
	expect([visits(1 / 16, 16), visits(1 / 16, 8).size(), visits(60)]).toEqual(["abcd", 2, "abcd"]);
	for (const name of ["a", "x", "d"]) members.delete(name);
	members.add("d");
	expect([visits(1, 1, (name) => members.delete(name)), visits(1)]).toEqual(["bcd", ""]);
	for (const name of ["a", "b"]) members.add(name);
	expect(visits(1, 1, () => ["a", "b"].forEach((name) => members.delete(name))).size()).toBe(1);
});

test("a tag's watcher hears of those present and those that come, and cleans up as they go", (cleanup) => {
	const log = new Array<string>();
	const [old, late] = ["Old", "Late"].map((Name) => create(cleanup, "Folder", Workspace, { Name }));
	old.AddTag("Watched");
	const stop = watchTag("Watched", ({ Name }, own) => {
		log.push(`+${Name}`);
		own.add(() => log.push(`-${Name}`));
	});
	late.AddTag("Watched");
	old.RemoveTag("Watched");
	stop();
	old.AddTag("Watched");
	expect(log).toEqual(["+Old", "+Late", "-Old", "-Late"]);
});
