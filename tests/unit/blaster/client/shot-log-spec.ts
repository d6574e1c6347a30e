import { describeFault, describeLog, LogEntry } from "../../../../src/blaster/client/debug/shot-log";
import type { Refusal } from "../../../../src/blaster/shared/verdicts";
import { expect, test } from "../../support/spec";
import { v } from "../../support/world";

test("the debug log gives a shot's aim and search, the refusals in order, and how far a fault went", () => {
	const shot = { sequence: 1, screenPoint: new Vector2(10, 20), aimPoint: v(1, 2, 3) };
	const entry = { shot, result: { verdict: "Miss" }, report: { windowSeconds: 0.25 } } as LogEntry;
	const refusals = new Map<Refusal, number>().set("TooFast", 2).set("Stale", 1).set("Future", 3);
	const [summary, aim, counts] = describeLog([entry], refusals);
	expect(aim).toBe("  screen 10, 20, world 1.0, 2.0, 3.0, ray met nothing");
	expect([summary.sub(-17), counts.split("refused: ")[1]]).toEqual([
		"(searched 250 ms)",
		"Future 3, Stale 1, TooFast 2",
	]);
	expect(describeFault({ name: "A", kind: "Speed", studs: 2.54 })).toBe("PUT BACK A: Speed, 2.5 studs too far");
	expect(describeFault({ name: "A", kind: "NotFinite", studs: 0 })).toBe("PUT BACK A: NotFinite");
});
