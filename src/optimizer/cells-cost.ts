import { serviceLife, type HeatRule } from "../operation/service-life";
import type { Reference } from "../sizing/references";

/** What turns the price of the cells into a cost a year. */
export interface Ownership extends HeatRule {
  /** The life at the rated temperature. */
  lifeYears: number;
  /** The yearly interest rate, as a fraction. */
  interest: number;
}

export function lifeAt(ownership: Ownership, celsius: number): number {
  return serviceLife(ownership.lifeYears, ownership, celsius);
}

/**
 * The annuity price × i / (1 − (1 + i)^−life), which is the paper's price / life at i = 0.
 * It is constant up to the rated temperature. Above, it rises and is convex, which the proof relies on.
 */
export function cellsCostAYear(ownership: Ownership, price: number, celsius: number): number {
  return annuity(price, lifeAt(ownership, celsius), ownership.interest);
}

/** The yearly cost of a price that is spread over `life` years. */
export function annuity(price: number, life: number, interest: number): number {
  return interest === 0 ? price / life : (price * interest) / -Math.expm1(-life * Math.log1p(interest));
}

export function cellsCostFormula(price: Reference, life: Reference, interest: Reference): string {
  return `IF(${interest}=0,${price}/${life},${price}*${interest}/(1-(1+${interest})^(-${life})))`;
}
