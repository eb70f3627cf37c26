// Ways in which the name of a variable becomes part of a value or of the output.
import type { Node } from '../../runtime/syntax/surface/tree';
import { DATA_VERBS, setOf } from '../analysis/evaluators';
import {
  type CallSite,
  type Enclosure,
  enclosuresOf,
  isParameter,
  type Mention,
  PIPED,
  receiverOf,
  tagOf,
  valueIn,
} from '../analysis/model';
import { argumentNamed, isCallOf, nameOf, unnamedArguments } from '../analysis/nodes';
import { callsIn, functionsHeldBy, isPackaged } from '../meaning/callees';
import { kindOf } from '../meaning/kinds';
import type { Project } from '../project/project';
import { consumersOf } from './consumers';
import { type Target, where, whereCall } from './plan';

/** They give a model or a test that keeps their call, or the code of its data. */
const MODELLERS = setOf(`
  lm glm aov manova nls loess lme lmer glmer gam rlm polr coxph survfit rpart arima ar density smooth.spline smooth
  prcomp princomp factanal hclust dist update isoreg medpolish HoltWinters stl`);

/** These take numbers out of one, and leave its call behind. */
const EXTRACTORS = setOf(`
  coef coefficients predict residuals resid fitted confint vcov deviance nobs logLik sigma cutree as.matrix
  as.vector as.numeric class inherits length names tidy glance`);

/** These give one for another. */
const SUMMARISERS = setOf('summary hclust');

/** They keep their whole call, or label their result or their figure with the code of their arguments. */
const CALL_KEEPERS = setOf(`
  acf pacf ccf ecdf stepfun xtabs plot hist matplot mosaicplot pairs sunflowerplot interaction.plot qqplot image
  contour persp curve qplot save dump setGeneric trace withAutoprint see_if methods`);

/** Of several models, they label each with its code. */
const COMPARERS = setOf('AIC BIC anova');

/** An argument with no name gives its code as that of a column, unless it is a data frame. */
const COLUMN_NAMERS = setOf(`
  data.frame as.data.frame tibble data.table lst mutate transmute summarise summarize reframe group_by count
  distinct expand_grid crossing`);

/** They do so only for an argument that is a name. */
const SYMBOL_NAMERS = setOf('cbind rbind table ftable ts.union ts.intersect');

/** Such as `across()` and `.data[[name]]`. */
function namesItself(value: Node): boolean {
  return value.kind === 'call' && (isCallOf(value, 'across', 'pick') || nameOf(value.callee) === '.data');
}

function mayShowCall(project: Project, site: CallSite): boolean {
  return consumersOf(project, site).some((consumer) => {
    if (consumer.kind === 'member') return /^(call|data\.name|series)$/.test(consumer.name);
    if (consumer.kind !== 'argument' || !isPackaged(project, consumer.site)) return true;
    const name = consumer.site.name ?? '';
    return SUMMARISERS.has(name) ? mayShowCall(project, consumer.site) : !EXTRACTORS.has(name);
  });
}

/** Whether a package's function puts the code of this argument in what it gives. */
export function showsCodeOf(project: Project, enclosure: Enclosure): boolean {
  const { site, index } = enclosure;
  const name = site.name ?? '';
  const value = valueIn(enclosure);
  const isByMagrittr =
    index === PIPED && !site.scope.document.text.slice(value?.end, site.node.start).includes('|>');
  if (value === null || isByMagrittr || !isPackaged(project, site)) return false;
  if (name === 'plot' || name === 'hist')
    return (
      index < 2 &&
      !(argumentNamed(site.node, 'xlab') && argumentNamed(site.node, name === 'plot' ? 'ylab' : 'main'))
    );
  if (name === 'save' || name === 'setGeneric')
    return index === 0 || (name === 'save' && (tagOf(enclosure) ?? 'list') === 'list');
  if (name === 'by') return index === 1;
  if (name === 'addmargins') return index > 0;
  if (MODELLERS.has(name) || name.endsWith('.test')) return mayShowCall(project, site);
  if (COMPARERS.has(name)) return unnamedArguments(site.node).length > 1 && tagOf(enclosure) === null;
  // R's self-starting models name the columns of their gradient.
  if (CALL_KEEPERS.has(name) || /^SS[a-z]/.test(name) || argumentNamed(site.node, 'deparse.level'))
    return true;
  const namesColumn = COLUMN_NAMERS.has(name) || (SYMBOL_NAMERS.has(name) && value.kind === 'name');
  const isData = DATA_VERBS.has(name) && index === (site.piped === null ? 0 : PIPED);
  if (!namesColumn || isData || namesItself(value) || tagOf(enclosure) !== null) return false;
  const isFrame = (argument = value): boolean => kindOf(project, site.scope.document, argument) === 'frame';
  // Where there is a data frame, rbind() takes the names of rows from nothing but the names of arguments.
  const bindsFrames = name === 'rbind' && isFrame(site.node.args[0]?.value ?? value);
  return name === 'table' || (!isFrame() && !bindsFrames);
}

/** In `data.frame(x)`, writing `x = ` before the new name keeps the column's. */
export function canKeepColumnName(project: Project, mention: Mention): boolean {
  const site = receiverOf(mention);
  if (
    site === null ||
    argumentNamed(site.node, 'deparse.level') !== null ||
    mention.within?.index === PIPED ||
    !/^(data\.frame|data\.table|cbind|rbind|table)$/.test(site.name ?? '')
  )
    return false;
  return (
    mention.spelling === 'symbol' &&
    showsCodeOf(project, mention.within as Enclosure) &&
    kindOf(project, site.scope.document, mention.node) === 'vector'
  );
}

function callCaveats(target: Target): string[] {
  const { project, name, variables } = target;
  const own = variables.flatMap((variable) =>
    isParameter(variable)
      ? variable.scope
      : functionsHeldBy(project, variable).flatMap((fn) => (fn.kind === 'written' ? fn.scope : [])),
  );
  const keepers = own.flatMap((fn) =>
    callsIn(project, fn).filter(
      (site) =>
        /^(match\.call|sys\.call|sys\.function)$/.test(site.name ?? '') ||
        (/^(formals|fn_fmls)/.test(site.name ?? '') && site.node.args.length === 0),
    ),
  );
  return keepers.map((site) => `${site.name}() ${whereCall(target, site)} gives code that holds '${name}'.`);
}

export function shownNameCaveats(target: Target): string[] {
  const { project, name, mentions, variables } = target;
  const inValues = mentions.flatMap((mention) => {
    const shower = enclosuresOf(mention)
      .slice(canKeepColumnName(project, mention) ? 1 : 0)
      .find(
        (each) => showsCodeOf(project, each) || (mention.spelling === 'string' && each.site.name === 'mget'),
      );
    return shower === undefined
      ? []
      : `${shower.site.name}() ${where(target, mention)} puts the name '${name}' in its result.`;
  });
  const asColumns = variables.flatMap(({ scope, definitions }) =>
    scope.kind === 'data' && scope.within !== null && scope.within.site.name !== 'with'
      ? `'${name}' ${where(target, definitions[0].mention)} outlives ${scope.label} under this name.`
      : [],
  );
  return [...inValues, ...asColumns, ...callCaveats(target)];
}
