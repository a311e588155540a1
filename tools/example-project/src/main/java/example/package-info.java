/** A small engine that takes the suite. */
package example;
