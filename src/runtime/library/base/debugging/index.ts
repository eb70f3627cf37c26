export { stops as debugging } from './stops';
