/** The first stage of reading a data file: its bytes, unpacked and in their encoding. Not exported. */
package org.floc.data.series.bytes;
