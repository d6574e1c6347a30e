const NAME = "LaserAim";
const FASTEST_RADIANS_PER_SECOND = 10;
const RESPONSIVENESS = 30;
/** The NPC does not turn for a point that is within this distance of straight above or below it. */
const OVERHEAD_STUDS = 0.5;

/** Turns an NPC by physics. Setting its CFrame would make it stutter on other screens, and end its MoveTo. */
export class Swivel {
	private readonly attachment = new Instance("Attachment");
	private readonly aligner = new Instance("AlignOrientation");

	constructor(
		private readonly humanoid: Humanoid,
		private readonly root: BasePart,
	) {
		const { attachment, aligner } = this;
		// With AutoRotate on, the Humanoid would pull the other way, toward where the NPC walks.
		humanoid.AutoRotate = false;
		attachment.Name = aligner.Name = NAME;
		aligner.Mode = Enum.OrientationAlignmentMode.OneAttachment;
		aligner.Attachment0 = attachment;
		aligner.CFrame = root.CFrame.Rotation;
		aligner.MaxTorque = math.huge;
		aligner.MaxAngularVelocity = FASTEST_RADIANS_PER_SECOND;
		aligner.Responsiveness = RESPONSIVENESS;
		aligner.Parent = attachment;
		attachment.Parent = root;
	}

	face(point: Vector3): void {
		const way = point.sub(this.root.Position).mul(new Vector3(1, 0, 1));
		if (way.Magnitude > OVERHEAD_STUDS) this.aligner.CFrame = CFrame.lookAlong(Vector3.zero, way);
	}

	destroy(): void {
		this.attachment.Destroy();
		this.humanoid.AutoRotate = true;
	}
}
