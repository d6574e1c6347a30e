import { Players, Workspace } from "@rbxts/services";
import { nearestPlayerOrBot } from "../../../../src/match/shared/modes/common";
import { readBoard } from "../../../../src/match/shared/network/board";
import { Listing } from "../../../../src/match/shared/network/listing";
import { expect, test } from "../../support/spec";
import { create, dummy, v } from "../../support/world";

interface Item {
	Name: string;
	Tags?: number;
}

test("a listing holds what was last published, in that order, without the fields that have gone", (cleanup) => {
	const folder = create(cleanup, "Folder");
	const listing = new Listing<Item>(folder);
	const [x, y]: Item[] = [{ Name: "x", Tags: 1 }, { Name: "y" }];
	listing.publish([x, y], table.clone, () => Workspace);
	expect(listing.read()[0]).toEqual({ Name: "x", Tags: 1, Order: 0, subject: Workspace });
	const [holder] = folder.GetChildren();
	x.Tags = undefined;
	listing.publish([y, x], table.clone);
	expect([listing.read()[1], holder.Parent]).toEqual([{ Name: "x", Order: 1 }, folder]);
	listing.publish([y], table.clone);
	expect(listing.read()).toEqual([{ Name: "y", Order: 0 }]);
	listing.publish([x, y], table.clone);
	expect(listing.read().size()).toBe(2);
});

test("a listing's watcher hears once of each batch of changes to it, of any kind", (cleanup) => {
	const folder = create(cleanup, "Folder");
	const listing = new Listing<Item>(folder);
	const [x, y]: Item[] = [{ Name: "x" }, { Name: "y" }];
	let calls = 0;
	const heard = (items: Item[], subject?: Instance) => {
		calls = 0;
		listing.publish(items, table.clone, () => subject);
		task.wait(0.06);
		return calls;
	};
	heard([x]);
	listing.watch(() => calls++);
	expect([heard([x]), heard([x]), heard([x], Workspace), heard([x, y], Workspace)]).toEqual([1, 0, 1, 1]);
	[y.Name, y.Tags] = ["z", 1];
	expect([heard([x, y], Workspace), heard([x], Workspace)]).toEqual([1, 1]);
});

test("a board that nothing has been written to is that of a match that waits", (cleanup) => {
	const board = readBoard(create(cleanup, "Folder"));
	expect(board).toMatch({ Phase: "Waiting", Mode: "Teams", Winner: "", Headline: "", Standings: "" });
	expect(board).toMatch({ EndsAt: 0, ScoreLimit: 0, BlueScore: 0, OrangeScore: 0, BestScore: 0 });
});

test("bots seek the nearest player, and the nearest bot only if there is none", (cleanup) => {
	const rivals = [10, 20].map((x) => dummy(cleanup, v(x, 3, 0)).model);
	expect(nearestPlayerOrBot(rivals)).toBe(rivals[0]);
	Players.LocalPlayer.Character = rivals[1];
	expect(nearestPlayerOrBot(rivals)).toBe(rivals[1]);
});
