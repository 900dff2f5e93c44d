/** Where the sun is, and how much air its beam crosses. */
@NullMarked
package dev.gnomon.sun;

import org.jspecify.annotations.NullMarked;
