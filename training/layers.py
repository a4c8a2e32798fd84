"""What all the networks are built from."""

from torch import nn
from torch.nn import functional


def layer(inputs, outputs, stride=1, dilation=1, size=3):
    padding = 1 if size == 4 else dilation * (size // 2)
    convolution = nn.Conv2d(inputs, outputs, size, stride, padding, dilation, bias=False)
    return nn.Sequential(convolution, nn.BatchNorm2d(outputs), nn.ReLU(inplace=True))


def doubled(features):
    return functional.interpolate(features, scale_factor=2.0)
