import { headingTo } from "../../shared/geometry";

const NAME = "LaserAim";
const FASTEST_RADIANS_PER_SECOND = 10;
const RESPONSIVENESS = 30;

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
		const way = headingTo(this.root.Position, point);
		if (way) this.aligner.CFrame = CFrame.lookAlong(Vector3.zero, way);
	}

	destroy(): void {
		this.attachment.Destroy();
		this.humanoid.AutoRotate = true;
	}
}
