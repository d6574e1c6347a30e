import { degreesBetween, gripOf, handleIn, LEVEL, rootOf } from "../common/anatomy";
import { runService } from "../common/services";
import { lookToward } from "../stage/own-body";

/** How far a body walked, and the worst of its pose on the way. */
export interface Pose {
	studs: number;
	tiltDegrees: number;
	/** From where its grip should have the Handle. Without a grip, it is infinite. */
	handleStuds: number;
	barrelDegrees: number;
}

/** On a client: watches a bot that walks while it aims at a point. */
export function watchPose(bot: Model, aim: Vector3, seconds: number): Pose {
	const [root, handle] = [rootOf(bot), handleIn(bot)];
	const [start, stopAt] = [root.Position, os.clock() + seconds];
	const pose: Pose = { studs: 0, tiltDegrees: 0, handleStuds: 0, barrelDegrees: 0 };
	while (os.clock() < stopAt) {
		// Roblox may animate a body less often while it is off the screen.
		lookToward(bot);
		runService.Heartbeat.Wait();
		const grip = gripOf(bot);
		const inHand = grip?.Part0!.CFrame.mul(grip.C0).mul(grip.C1.Inverse()).Position;
		pose.studs = root.Position.sub(start).mul(LEVEL).Magnitude;
		pose.tiltDegrees = math.max(pose.tiltDegrees, degreesBetween(root.CFrame.UpVector, Vector3.yAxis));
		pose.handleStuds = math.max(pose.handleStuds, inHand?.sub(handle.Position).Magnitude ?? math.huge);
		pose.barrelDegrees = math.max(
			pose.barrelDegrees,
			degreesBetween(handle.CFrame.LookVector, aim.sub(handle.Position)),
		);
	}
	return pose;
}
