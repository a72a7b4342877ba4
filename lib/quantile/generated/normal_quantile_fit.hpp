// Written by fit_normal.py.
// clang-format off
#pragma once

namespace grand::detail {
namespace {

/// Terms run from the constant up.
struct normal_quantile_fit {
  static constexpr double least_product = 0x1.0000000000000p-10;
  static constexpr double tail_centre = 0.3125;
  alignas(64) static constexpr double middle[16 * 16] = {
      // 0
      0x1.3070b4eec0220p+2, -0x1.148cff9550a9dp+6, 0x1.a3335be02c1e6p+11, -0x1.aed8c6c65d493p+17,
      0x1.f81d4392754efp+23, -0x1.3ca4c2f90fcb3p+30, 0x1.a001fb0efdf5ap+36, -0x1.19d477644b343p+43,
      0x1.868b967da3a7dp+49, -0x1.1347420a7def8p+56, 0x1.896ed741df417p+62, -0x1.1c2a5b72a7daep+69,
      0x1.9a8abd136f09ep+75, -0x1.2d676b781c087p+82, 0x1.02ad6dfd7a638p+89, -0x1.80f1accc62ce8p+95,
      // 1
      0x1.21c6f58bd49bap+2, -0x1.91a6e764a87eap+5, 0x1.b6410ea094d6dp+10, -0x1.420e74d8f78b5p+16,
      0x1.0d24bd7b5edddp+22, -0x1.e2e1198d5b307p+27, 0x1.c50248095319bp+33, -0x1.b64ae921db955p+39,
      0x1.b1b61b94a36a5p+45, -0x1.b49bd7b978046p+51, 0x1.bd85531e08092p+57, -0x1.cb97d6e0baa9dp+63,
      0x1.dd6033e6f6cbbp+69, -0x1.f4a73d6b58f6ep+75, 0x1.1c5f2d5f4b3c6p+82, -0x1.2e0904bcf4c9dp+88,
      // 2
      0x1.11fd642911a4ap+2, -0x1.1d3fe026f75f2p+5, 0x1.b83c575d14c55p+9, -0x1.c5c9f3689017bp+14,
      0x1.098c9313398bcp+20, -0x1.4d78c818c45abp+25, 0x1.b5e36fe22506fp+30, -0x1.287ddb3b65118p+36,
      0x1.9aa57f78ceb59p+41, -0x1.214dc3991f2d4p+47, 0x1.9d49bc516cfccp+52, -0x1.2a60fd1f6d741p+58,
      0x1.aee940cceeee9p+63, -0x1.3c3dd4e56f181p+69, 0x1.0f4a9548ce793p+75, -0x1.93964de54552ap+80,
      // 3
      0x1.02e9a40223c29p+2, -0x1.9b9eb93dfd082p+4, 0x1.cb1cb4db95ca2p+8, -0x1.52fb37b956559p+13,
      0x1.1b9ac890d193cp+18, -0x1.fcdfa8d9fc423p+22, 0x1.dd46e76d169aap+27, -0x1.cd99f2209e830p+32,
      0x1.c897062455a02p+37, -0x1.cb7370f83dc73p+42, 0x1.d4a43aad4cc24p+47, -0x1.e3424eef6d05dp+52,
      0x1.f5c6bc5e28a4bp+57, -0x1.070801b965f4ap+63, 0x1.2ab18db6cb24ap+68, -0x1.3d26504717414p+73,
      // 4
      0x1.e59913232727bp+1, -0x1.21e4a6746ce90p+4, 0x1.cb55d59727a3ep+7, -0x1.dccc6c0bd3996p+11,
      0x1.17a78dfbe9fdcp+16, -0x1.5f74716cca46cp+20, 0x1.cd94af4b608b0p+24, -0x1.38813580896dcp+29,
      0x1.b0bb7125bee1cp+33, -0x1.30c7de6b50761p+38, 0x1.b344e37c2132bp+42, -0x1.3a273d98784f3p+47,
      0x1.c58f74eb706c6p+51, -0x1.4cc3f45995075p+56, 0x1.1d5c37e26fc11p+61, -0x1.a86691804349cp+65,
      // 5
      0x1.c717b96f83f69p+1, -0x1.9e6978f041e62p+3, 0x1.dc78fe41caabep+6, -0x1.63219d685fb88p+10,
      0x1.2a356b0a2254ap+14, -0x1.0bf7bb131ee94p+18, 0x1.f70428c5b5ebdp+21, -0x1.e6a1aea71ac22p+25,
      0x1.e15fccee6a2d9p+29, -0x1.e45b1a356fdfbp+33, 0x1.edf9618605ff4p+37, -0x1.fd49d8b7d3ebap+41,
      0x1.0858ffb750e44p+46, -0x1.1514f7bf87084p+50, 0x1.3a91886073d5dp+54, -0x1.4dee4e01dbcb3p+58,
      // 6
      0x1.a6d44010fc2c1p+1, -0x1.20826d0a59354p+3, 0x1.d92080cbefbfbp+5, -0x1.f1288162ec565p+8,
      0x1.252cd99893e6bp+12, -0x1.7172b73f278dap+15, 0x1.e5ec7b65e67b6p+18, -0x1.494113a410052p+22,
      0x1.c8216468b0f61p+25, -0x1.415598946f81ap+29, 0x1.caf3d50fa074ap+32, -0x1.4b3f84add4659p+36,
      0x1.de37c0a1c4cd0p+39, -0x1.5ed2e4e7b9b44p+43, 0x1.2ccbf46f34b93p+47, -0x1.bf4bef0edcaf6p+50,
      // 7
      0x1.88a7100a40735p+1, -0x1.97602412514dcp+2, 0x1.e6631539d3dd5p+4, -0x1.6ffcd2fd4298dp+7,
      0x1.37407ea3adb81p+10, -0x1.18cd393adf0cap+13, 0x1.082cfaafe4ed7p+16, -0x1.ffe4cb88fd9bep+18,
      0x1.fad7af0047283p+21, -0x1.fe4bdbcb25a38p+24, 0x1.0451b05779ac0p+28, -0x1.0c75312ea65e4p+31,
      0x1.16badd398fcedp+34, -0x1.242e2a2b92b23p+37, 0x1.4bb79605227f5p+40, -0x1.6021353588387p+43,
      // 8
      0x1.692969ade4302p+1, -0x1.1787a1701da69p+2, 0x1.dd6972bf249a5p+3, -0x1.feac5d6958eb2p+5,
      0x1.2ff917fc99271p+8, -0x1.812a88a0ac3f8p+10, 0x1.fc5d99f93e218p+12, -0x1.594365baf88f4p+15,
      0x1.df14bc1386ef1p+17, -0x1.51e3f0a1848c1p+20, 0x1.e3004657afa95p+22, -0x1.5cd1640699d20p+25,
      0x1.f7ce41066dcf4p+27, -0x1.71b7f66e37e13p+30, 0x1.3d16a93206e82p+33, -0x1.d79976a7d09b2p+35,
      // 9
      0x1.4c23268ad7047p+1, -0x1.84e2fba6154e7p+1, 0x1.e48bc96b03ff2p+2, -0x1.7619d1d7d4dddp+4,
      0x1.40092a61dd264p+6, -0x1.22c4ba32adabdp+8, 0x1.12d6962dfe4d8p+10, -0x1.0b26c46688634p+12,
      0x1.0924f5e644d06p+14, -0x1.0b6c8f0845239p+16, 0x1.113628bf2cf19p+18, -0x1.1a0c0c6eee3d8p+20,
      0x1.2513c1e645750p+22, -0x1.336b2d8cd8ff3p+24, 0x1.5d3774ea9494cp+26, -0x1.72dae8ab4a5f7p+28,
      // 10
      0x1.84cef8beafd9dp+2, -0x1.e46d3bf7a0c6fp+8, 0x1.692fadabfa742p+17, -0x1.7453966be476cp+26,
      0x1.b53e13a7f7fe3p+35, -0x1.137fdafc66b18p+45, 0x1.6ae537a3e88fcp+54, -0x1.ecc6fb9d703bfp+63,
      0x1.561391b8b06ecp+73, -0x1.e305a8422818bp+82, 0x1.59ac720f1fc05p+92, -0x1.f3fcd5abbc9e3p+101,
      0x1.69951b3ce6539p+111, -0x1.09be07695fed1p+121, 0x1.c8b62d7df4886p+130, -0x1.541ee7b1d2e59p+140,
      // 11
      0x1.77ed718a8ac3ap+2, -0x1.62083ee6a0d34p+8, 0x1.791aee4420fbcp+16, -0x1.156473c9e4223p+25,
      0x1.d1079e4895965p+33, -0x1.a25b7e935e405p+42, 0x1.8974facc252b0p+51, -0x1.7d7ed7ddd8973p+60,
      0x1.7a376294edadap+69, -0x1.7d5f40a2928dfp+78, 0x1.85ba8e2efc0cdp+87, -0x1.9291cd093dddap+96,
      0x1.a2a463b55d438p+105, -0x1.b788e2a94b05bp+114, 0x1.f3e150c2146a9p+123, -0x1.09b544769359fp+133,
      // 12
      0x1.69f2ac7387936p+2, -0x1.fbc00a6443328p+7, 0x1.7ae9405f10bb4p+15, -0x1.85d6377220405p+23,
      0x1.c920b090fe7edp+31, -0x1.1fb5041dd9468p+40, 0x1.7aa45d007ad34p+48, -0x1.00e5121c3d72ap+57,
      0x1.6472648d4fd1fp+65, -0x1.f70d35c7cb839p+73, 0x1.67d7fddd8d32dp+82, -0x1.042306ed1e216p+91,
      0x1.781eff68437a1p+99, -0x1.14563b9dbc4c8p+108, 0x1.dabcfc57d1b22p+116, -0x1.617351b000ba4p+125,
      // 13
      0x1.5c7328f0dcbcep+2, -0x1.72e0a79d2c051p+7, 0x1.8c152851381cdp+14, -0x1.22dbca8d4b7a9p+22,
      0x1.e6e6dd181c67ep+29, -0x1.b58acdf4e71d3p+37, 0x1.9b214bcb21383p+45, -0x1.8e55f9ab9bef4p+53,
      0x1.8aaa16de05d82p+61, -0x1.8dbdff0184625p+69, 0x1.9643cb3c5983ep+77, -0x1.a3794a684afa1p+85,
      0x1.b40ec11bfb301p+93, -0x1.c9a99e0becca9p+101, 0x1.0427fe5bc6b07p+110, -0x1.147d76f199ae4p+118,
      // 14
      0x1.4dd03200301bdp+2, -0x1.09a05d932ab76p+7, 0x1.8e6380058e6c4p+13, -0x1.995be9c773c62p+20,
      0x1.df60a7edc25c9p+27, -0x1.2d60f8bb8b26dp+35, 0x1.8c4701a9a8f43p+42, -0x1.0ca83a05b3256p+50,
      0x1.748719c478816p+57, -0x1.06ba03980880fp+65, 0x1.77aeee2c1501ep+72, -0x1.0f77fdda260e4p+80,
      0x1.885b04d927d12p+87, -0x1.2029408e6c3d4p+95, 0x1.eed83100bfbccp+102, -0x1.704fa6b26f71cp+110,
      // 15
      0x1.3fb3fcd9be07cp+2, -0x1.834be874ebd34p+6, 0x1.a0b500f6e7740p+12, -0x1.31cd6b129f43dp+19,
      0x1.ff536c8bf92c6p+25, -0x1.cb039a633f4f5p+32, 0x1.aeed20102c7a3p+39, -0x1.a133f25d4298dp+46,
      0x1.9d170979a4924p+53, -0x1.a0135a8683dc7p+60, 0x1.a8c71f3fc5d24p+67, -0x1.b664497b50ec4p+74,
      0x1.c78a3ca5d1533p+81, -0x1.ddef017920480p+88, 0x1.0f932df7e9121p+96, -0x1.208957afc280bp+103,
  };
  static constexpr double tail[] = {
      0x1.4774b575a7cdfp-2, 0x1.71f3800d3d883p+0, 0x1.e4a964d1598e7p-2, -0x1.9b915beb76bbdp+0,
      0x1.00e159b58247bp+1, -0x1.45140bb89c782p+1, 0x1.f2103b34e7f29p+1, -0x1.7ce0cc64bd6e2p+2,
      0x1.5a9c66e7cc5fap+3, -0x1.a66da6312f404p+4, 0x1.ff25e8afaa659p+5, -0x1.1ce31b4773203p+7,
      0x1.4e50d256bbcabp+8, -0x1.a8741e575092cp+9, 0x1.0a6f85a062390p+11, -0x1.4b62deca8ee07p+12,
      0x1.c69d1638825bep+13, -0x1.445a39b5ebc67p+15, 0x1.5732a27b284b1p+16, -0x1.ed99faaeb9929p+16,
      0x1.4284d563b7d0dp+19, -0x1.f4a24dae07776p+21, 0x1.531388fe85f46p+23, -0x1.5056dcdb421cep+23,
  };
};

}  // namespace
}  // namespace grand::detail
