/** On a Player while they are out: the server time of their respawn. */
export const RESPAWN_ATTRIBUTE = "RespawnAt";

/** On a Player: the names of the blasters that they carry beside the default. A phone's hotbar has room for no more. */
export const SLOT_ATTRIBUTES = ["LoadoutSlot2", "LoadoutSlot3"] as const;

/** On a character: the direction that its spawn faces. */
export const FACING_ATTRIBUTE = "SpawnFacing";
