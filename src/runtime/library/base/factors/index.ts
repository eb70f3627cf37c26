export { splitting as factors } from './split';
