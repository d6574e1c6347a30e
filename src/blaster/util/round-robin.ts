/** A set whose members are each visited once in a period, a few in every frame. */
export class RoundRobin<T extends defined> {
	private readonly members = new Array<T>();
	private readonly places = new Map<T, number>();
	private cursor = 0;
	private owed = 0;

	constructor(private readonly periodSeconds: number) {}

	add(member: T): void {
		if (!this.places.has(member)) this.places.set(member, this.members.push(member) - 1);
	}

	delete(member: T): void {
		const place = this.places.get(member);
		if (place === undefined) return;
		this.places.set(this.members[this.members.size() - 1], place);
		this.members.unorderedRemove(place);
		this.places.delete(member);
	}

	/** Makes the visits that fall in a frame of this length. A visit may add and delete members. */
	step(seconds: number, visit: (member: T) => void): void {
		const { members } = this;
		this.owed += members.size() * math.min(seconds / this.periodSeconds, 1);
		const visits = math.floor(this.owed);
		this.owed -= visits;
		for (const _ of $range(1, visits)) {
			if (members.isEmpty()) return;
			// Backward, so that the member who takes a deleted one's place has had its turn already.
			this.cursor = (math.min(this.cursor, members.size()) - 1) % members.size();
			visit(members[this.cursor]);
		}
	}
}
