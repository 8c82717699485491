# Written by `python -m slaterforge.codegen.approximants`. Do not edit.
# Even and odd powers are summed apart, which halves the chain of dependent operations.


cdef inline double exp_tail(double x) noexcept nogil:
    # (exp(x) - 1 - x) / x² for |x| <= ln(2) / 2; error 1e-18
    cdef double square = x * x
    cdef double even = 2.0914685161418067e-09
    even = even * square + 2.7557273647451087e-07
    even = even * square + 2.480158732554432e-05
    even = even * square + 0.001388888888888375
    even = even * square + 0.04166666666666667
    even = even * square + 0.5
    cdef double odd = 2.5105214474751413e-08
    odd = odd * square + 2.7557255406285044e-06
    odd = odd * square + 0.00019841269874815834
    odd = odd * square + 0.008333333333326136
    odd = odd * square + 0.1666666666666667
    return even + x * odd


cdef inline double log_tail(double x) noexcept nogil:
    # (2 atanh(q) - 2q) / q³ with x = q², for |q| <= 3 - √8; error 3e-16
    cdef double square = x * x
    cdef double even = 0.14619343453512615
    even = even * square + 0.18182896183483085
    even = even * square + 0.28571428626570206
    even = even * square + 0.666666666666667
    cdef double odd = 0.15331487235865734
    odd = odd * square + 0.2222221103781659
    odd = odd * square + 0.3999999999989819
    return even + x * odd


cdef inline double boys_tail(double x) noexcept nogil:
    # √(πy) exp(y) erfc(√y) with x = 4/√y - 1, for y >= 4; error 2e-15
    cdef double square = x * x
    cdef double even = 5.941774976124408e-09
    even = even * square - 3.748191948028197e-08
    even = even * square + 4.592084681236596e-09
    even = even * square + 7.324439699269029e-07
    even = even * square - 1.724145328096179e-06
    even = even * square - 1.9152142472999993e-05
    even = even * square + 0.00017789489081736204
    even = even * square - 0.00019445918669377623
    even = even * square - 0.018587079889085797
    even = even * square + 0.9713008649580284
    cdef double odd = -2.302683583675158e-09
    odd = odd * square + 5.038155538487407e-09
    odd = odd * square + 5.717724474165582e-08
    odd = odd * square - 2.566821732092935e-07
    odd = odd * square - 8.10239728138765e-07
    odd = odd * square + 9.998218943978913e-06
    odd = odd * square - 1.0590696253867805e-05
    odd = odd * square - 0.000472129848224736
    odd = odd * square + 0.006079322930833738
    odd = odd * square - 0.05292854361494111
    return even + x * odd


cdef inline double erfc_body(double x) noexcept nogil:
    # (1 + 2y) exp(y²) erfc(y) with x = (y - 3.75) / (y + 3.75), for y >= 0; error 6e-17
    cdef double square = x * x
    cdef double even = -2.618520156503145e-09
    even = even * square + 3.195398612057818e-08
    even = even * square - 2.4851108650210706e-07
    even = even * square + 1.7419011945194367e-06
    even = even * square - 1.1437980374495534e-05
    even = even * square + 5.164649341002877e-05
    even = even * square + 0.000293714390578856
    even = even * square - 0.00974657968596217
    even = even * square - 0.05869339857631061
    even = even * square - 0.10880393014246645
    even = even * square + 0.003585415485479575
    even = even * square + 1.2375126308378275
    cdef double odd = 3.2052623379289157e-10
    odd = odd * square - 3.798189797736207e-09
    odd = odd * square + 2.3398534313040898e-08
    odd = odd * square - 5.741076073013916e-08
    odd = odd * square - 9.733875167494142e-07
    odd = odd * square + 2.2384138525656757e-05
    odd = odd * square - 0.00029015404203352704
    odd = odd * square + 0.001755625843431864
    odd = odd * square + 0.028362277420377335
    odd = odd * square + 0.09230432116025894
    odd = odd * square + 0.08227673849014977
    odd = odd * square - 0.14024059858554702
    return even + x * odd


cdef inline double far_k0(double x) noexcept nogil:
    # √y exp(y) K0(y) with x = 2/√y - 1, for y >= 1; error 2e-17
    cdef double square = x * x
    cdef double even = -4.04083866698372e-09
    even = even * square + 2.587402979450631e-08
    even = even * square - 4.331830509651943e-08
    even = even * square - 4.814196852545074e-08
    even = even * square + 1.683946166324361e-08
    even = even * square + 9.574893893804053e-07
    even = even * square + 2.2168806333582168e-07
    even = even * square - 1.4803537752724571e-05
    even = even * square - 8.014725418046053e-07
    even = even * square + 0.00037901136353730427
    even = even * square - 0.001131368111479932
    even = even * square - 0.018939894583787618
    even = even * square + 1.2185953385133905
    cdef double odd = 2.2064127286285155e-09
    odd = odd * square - 9.908984675479584e-09
    odd = odd * square + 1.2388554630020343e-09
    odd = odd * square + 4.265904758438613e-08
    odd = odd * square + 7.774324200397858e-08
    odd = odd * square - 3.7669294354496115e-07
    odd = odd * square - 1.3324597752373457e-06
    odd = odd * square + 4.6824676091873605e-06
    odd = odd * square + 2.346781949423242e-05
    odd = odd * square - 0.00011837159345743965
    odd = odd * square - 0.00048420337102404065
    odd = odd * square + 0.00829341478700026
    odd = odd * square - 0.06214292364977912
    return even + x * odd


cdef inline double far_k1(double x) noexcept nogil:
    # √y exp(y) K1(y) with x = 2/√y - 1, for y >= 1; error 3e-17
    cdef double square = x * x
    cdef double even = 4.56869252387363e-09
    even = even * square - 2.853672633475615e-08
    even = even * square + 4.430786730489208e-08
    even = even * square + 6.115120327312494e-08
    even = even * square + 7.59127058284397e-09
    even = even * square - 1.1339632766313365e-06
    even = even * square - 7.681446233676761e-07
    even = even * square + 1.8436484451881718e-05
    even = even * square + 1.441232184855446e-05
    even = even * square - 0.0005604490612390302
    even = even * square + 0.0010285164650015652
    even = even * square + 0.08108281823356694
    even = even * square + 1.363151890371342
    cdef double odd = -2.3847578852330543e-09
    odd = odd * square + 1.0191834953450293e-08
    odd = odd * square + 1.7068997382723773e-09
    odd = odd * square - 4.876995512387655e-08
    odd = odd * square - 1.0176026466819204e-07
    odd = odd * square + 4.0230502203036857e-07
    odd = odd * square + 1.760583027562982e-06
    odd = odd * square - 4.963276287435323e-06
    odd = odd * square - 3.387594099854195e-05
    odd = odd * square + 0.0001396809892866862
    odd = odd * square + 0.0009984616034061354
    odd = odd * square - 0.016381126281065028
    odd = odd * square + 0.20669947550773055
    return even + x * odd


cdef inline double near_k0(double x) noexcept nogil:
    # K0(y) + ln(y) I0(y) with x = y², for y <= 1; error 8e-19
    cdef double square = x * x
    cdef double even = 1.2082515207624246e-09
    even = even * square + 1.4914719229859212e-05
    even = even * square + 0.025248929932160484
    even = even * square + 0.11593151565841245
    cdef double odd = 6.615903551644314e-12
    odd = odd * square + 1.6271070900264265e-07
    odd = odd * square + 0.0008460350907258961
    odd = odd * square + 0.2789828789146032
    return even + x * odd


cdef inline double near_k1(double x) noexcept nogil:
    # y K1(y) - y ln(y) I1(y) with x = y², for y <= 1; error 1e-17
    cdef double square = x * x
    cdef double even = -1.4027427462902934e-08
    even = even * square - 0.00011253606927869868
    even = even * square - 0.08537071972861615
    even = even * square + 1.0
    cdef double odd = -9.039806967562167e-11
    odd = odd * square - 1.5592910886385747e-06
    odd = odd * square - 0.004642182766748535
    odd = odd * square - 0.3079657578292079
    return even + x * odd


cdef inline double near_i0(double x) noexcept nogil:
    # I0(y) with x = y², for y <= 1; error 3e-19
    cdef double square = x * x
    cdef double even = 4.708886739799705e-10
    even = even * square + 6.781684003298254e-06
    even = even * square + 0.015624999999999221
    even = even * square + 1.0
    cdef double odd = 2.4406278948541674e-12
    odd = odd * square + 6.781689246632508e-08
    odd = odd * square + 0.00043402777778401143
    odd = odd * square + 0.25000000000000006
    return even + x * odd


cdef inline double near_i1(double x) noexcept nogil:
    # I1(y) / y with x = y², for y <= 1; error 2e-20
    cdef double square = x * x
    cdef double even = 3.363588648332749e-11
    even = even * square + 6.781684014193744e-07
    even = even * square + 0.0026041666666666236
    even = even * square + 0.5
    cdef double odd = 1.522750603604819e-13
    odd = odd * square + 5.6514062526881675e-09
    odd = odd * square + 5.425347222256812e-05
    odd = odd * square + 0.0625
    return even + x * odd
