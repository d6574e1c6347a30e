// Stands in for the match in tests/scenes/saves: it runs saving alone, and counts what ServerStorage.Count is told to.
import { Players, ServerStorage, Workspace } from "@rbxts/services";
import { watchPlayers } from "../../../src/blaster/util/watch";
import { Saves } from "../../../src/match/server/saves/saves";
import { findNetwork } from "../../../src/match/shared/network";
import type { Count } from "../../../src/match/shared/records";

const saves = new Saves(findNetwork());
watchPlayers((player, cleanup) => {
	saves.open(player);
	cleanup.add(() => saves.close(player));
});

const counter = new Instance("BindableFunction");
counter.Name = "Count";
counter.OnInvoke = (userId: number, name: Count, times: number) => {
	for (const _ of $range(1, times)) saves.dataOf(Players.GetPlayerByUserId(userId)!)?.count(name);
};
counter.Parent = ServerStorage;

for (; ; task.wait(0.1)) saves.step(Workspace.GetServerTimeNow());
