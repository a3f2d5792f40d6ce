/** Tests of the finished product, which the build makes before it runs them. */
@NonNullByDefault
package org.questwright.product;

import org.eclipse.jdt.annotation.NonNullByDefault;
