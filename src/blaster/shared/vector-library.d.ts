// A Vector3 is Luau's own vector, so the `vector` library takes it, though Roblox's typings do not say so. Its
// functions are built into the VM, and they tell native code generation a type that roblox-ts cannot annotate.
declare namespace vector {
	function magnitude(value: Vector3): number;
	function dot(first: Vector3, second: Vector3): number;
	function cross(first: Vector3, second: Vector3): Vector3;
	function abs(value: Vector3): Vector3;
	function min(first: Vector3, second: Vector3): Vector3;
	function max(first: Vector3, second: Vector3): Vector3;
}
