/** Makes what is asked about a generated model: its targets, and its times or its script. */
@NullMarked
package dev.keyproof.cases.request;

import org.jspecify.annotations.NullMarked;
