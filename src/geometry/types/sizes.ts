export { profileFault } from '../profile.ts';
