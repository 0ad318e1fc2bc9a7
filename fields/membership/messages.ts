export const membershipMessages = {
  nonMembers: 'Available',
  members: 'Chosen',
}
