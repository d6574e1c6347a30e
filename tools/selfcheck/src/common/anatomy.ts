export const LEVEL = new Vector3(1, 0, 1);

export function humanoidOf(body: Instance | undefined): Humanoid {
	return body?.FindFirstChildOfClass("Humanoid") ?? error("the character is gone", 0);
}

export function rootOf(body: Instance | undefined): BasePart {
	return humanoidOf(body).RootPart ?? error("the character has no root", 0);
}

export function handleIn(body: Instance): BasePart {
	const handle = body.FindFirstChildOfClass("Tool")?.FindFirstChild("Handle");
	return (handle as BasePart | undefined) ?? error(`${body.Name} holds no tool`, 0);
}

/** The joint by which a body holds its tool, once this peer has it. */
export function gripOf(body: Instance): JointInstance | undefined {
	const handle = body.FindFirstChildOfClass("Tool") && handleIn(body);
	return handle
		?.GetJoints()
		.find(
			(joint): joint is JointInstance =>
				joint.IsA("JointInstance") && joint.Part1 === handle && joint.Part0?.Parent === body,
		);
}

export function degreesBetween(first: Vector3, second: Vector3): number {
	return math.deg(first.Angle(second));
}
