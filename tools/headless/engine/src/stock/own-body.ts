/** The body is half faded at the first distance from the camera, and gone at the second. */
const FADES_WITHIN_STUDS = 1.25;
const GONE_WITHIN_STUDS = 0.5;

/** Hides the player's own body from a camera that is inside it. A held tool stays visible. */
export class OwnBody {
	private faded = 0;

	fade(subject: Instance, distance: number): void {
		const share = (FADES_WITHIN_STUDS - distance) / (FADES_WITHIN_STUDS - GONE_WITHIN_STUDS);
		const faded = share < 0 ? 0 : math.min(math.round(50 + share * 50) / 100, 1);
		if (faded === 0 && this.faded === 0) return;
		this.faded = faded;
		for (const part of (subject.IsA("Humanoid") ? subject.Parent?.GetDescendants() : undefined) ?? []) {
			if (part.IsA("BasePart") && !part.FindFirstAncestorOfClass("Tool")) part.LocalTransparencyModifier = faded;
		}
	}
}
