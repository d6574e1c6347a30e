import { decide, Evidence } from "../../../../../src/blaster/server/shots/decision";
import { expect, test } from "../../../support/spec";

const movement = { rule: "MovementFault" } as const;
const rays = { rule: "HitBox" } as const;
const shooter = { rule: "Reach" } as const;
const position = { rule: "Hovering" } as const;

/** The state, or for a refusal its rule. */
function outcomeOf(evidence: Partial<Evidence>) {
	const decision = decide({ waitedSeconds: 0, ...evidence });
	return decision.state === "Refused" ? decision.detail.rule : decision.state;
}

test("the guard comes first, then the wait for the target, then the rays, and the position last", () => {
	expect(outcomeOf({ movement: "Waiting", targetMayCatchUp: true, rays, position })).toBe("AwaitingGuard");
	expect(outcomeOf({ movement, targetMayCatchUp: true, rays, position })).toBe("MovementFault");
	expect(outcomeOf({ targetMayCatchUp: true, rays, position })).toBe("AwaitingTarget");
	expect([outcomeOf({ rays, position }), outcomeOf({ position }), outcomeOf({})]).toEqual([
		"HitBox",
		"Hovering",
		"Accepted",
	]);
});

test("a shot waits 0.45 s for its shooter, who is the cause if its hits expire meanwhile", () => {
	expect(outcomeOf({ shooter, waitedSeconds: 0.44 })).toBe("AwaitingShooter");
	expect(outcomeOf({ shooter, waitedSeconds: 0.46, deadline: "ShooterDied", trustworthy: true })).toBe("Reach");
	expect(outcomeOf({ shooter, rays })).toBe("Reach");
	expect(outcomeOf({ waitedSeconds: 9 })).toBe("Accepted");
});

test("only a shot that cannot wait is taken on trust, and without trust it keeps what it can", () => {
	const deadlines = ["ShooterDied", "AllHitsExpire", "SomeHitsExpire"] as const;
	for (const deadline of deadlines) {
		expect(outcomeOf({ shooter, deadline, trustworthy: true })).toBe("Trusted");
		expect(outcomeOf({ shooter, deadline, trustworthy: true, position })).toBe("Hovering");
	}
	expect(deadlines.map((deadline) => outcomeOf({ shooter, deadline }))).toEqual([
		"DiedUnconfirmed",
		"Reach",
		"AwaitingShooter",
	]);
	expect(decide({ waitedSeconds: 0, shooter: { ...shooter, measured: 9 }, deadline: "ShooterDied" })).toEqual({
		state: "Refused",
		detail: { rule: "DiedUnconfirmed", cause: "Reach", measured: 9 },
	});
	expect(outcomeOf({ shooter, trustworthy: true })).toBe("AwaitingShooter");
});
