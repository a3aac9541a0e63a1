export { chiSquareTest, columnProportionTests, type ChiSquareTest } from './contingency';
export { describe, tally, type Distribution, type Statistics } from './describe';
export { netPromoterScore, proportionInterval } from './proportions';
export { rake, RakingError, type Margin } from './raking';
