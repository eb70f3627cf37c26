export { conversions as dates } from './conversions';
